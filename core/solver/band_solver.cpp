#include "core/solver/band_solver.h"

#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <limits>

namespace ionfront {
namespace {

constexpr int mostPasses = 2000;

/// The streams have settled when J changes by less than this between passes; or by less than `noisyChange`, once
/// rounding keeps the change from falling.
constexpr double settledChange = 1e-10;
constexpr double noisyChange = 1e-7;

bool anyLight(const std::vector<CellValues>& groups) {
    return std::ranges::any_of(groups, [](const CellValues& light) { return std::ranges::max(light) > 0; });
}

} // namespace

BandSolver::BandSolver(const Scenario& scenario, const std::vector<int>& watchedGroups, LightTravel travel)
    : scenario_(scenario),
      groups_(wavelengthGroups(scenario)),
      given_(coefficientsOf(scenario, groups_, travel)),
      gas_(initialGas(scenario, given_)),
      band_{.grid = Grid::of(scenario), .density = fromLeft(gas_.density)},
      crew_(std::min(threadLimit(), given_.depth / given_.partDepth)) {
    const auto arrayIf = [this](bool wanted) {
        return wanted ? DiagonalArray(given_.cells, given_.depth) : DiagonalArray();
    };
    array(Recorded::NeutralFraction) = array(Recorded::Intensity) = arrayIf(true);
    array(Recorded::Temperature) = arrayIf(scenario.physics.heating);
    array(Recorded::HeliumI) = array(Recorded::HeliumII) = array(Recorded::HeliumIII) = arrayIf(scenario.hasHelium());
    array(Recorded::PhotoRate) = arrayIf(given_.groups.size() > 1);
    band_.groupLight.resize(given_.groups.size());
    for (const int group : watchedGroups) {
        band_.groupLight.at(group) = arrayIf(true);
    }
    const bool retarded = travel == LightTravel::Retarded;
    amounts_ = {arrayIf(retarded),
                {arrayIf(retarded), arrayIf(retarded), arrayIf(retarded), arrayIf(retarded && given_.heliumPhotons),
                 arrayIf(retarded && given_.secondaries), arrayIf(retarded && given_.hasBackground())}};
}

BandSolver::Outcome BandSolver::solve(std::span<const double> times, Sources sources, const std::stop_token& stop) {
    band_.steps = static_cast<int>(times.size()) - 1;
    band_.neutralBefore = fromLeft(gas_.neutral);
    copyChanging(gas_, start_);
    setSteps(given_, scenario_.expansion(), times);
    for (const Stream stream : {Stream::Rightward, Stream::Leftward}) {
        stateOf(stream) = {injectionsOf(scenario_, groups_, stream,
                                        times.first(sources == Sources::Shine ? times.size() : 0), given_.depth),
                           {}};
    }
    const bool leftward = shines(Stream::Leftward);
    if (leftward && shines(Stream::Rightward)) {
        return iterate(stop);
    }
    std::vector<DiagonalArray> noOtherStream;
    return pass(leftward ? Stream::Leftward : Stream::Rightward, noOtherStream, stop) ? Outcome::Solved
                                                                                      : Outcome::Stopped;
}

void BandSolver::copyChanging(const GasState& from, GasState& to) const {
    to.mirrored = from.mirrored;
    to.neutral = from.neutral;
    if (scenario_.hasHelium()) {
        to.heliumI = from.heliumI;
        to.heliumII = from.heliumII;
        to.heliumIII = from.heliumIII;
    }
    if (scenario_.physics.heating) {
        to.temperature = from.temperature;
    }
    to.ownLight = from.ownLight;
    to.facingLight = from.facingLight;
}

/// The guesses for the next step are cleared, since they were made for other steps.
void BandSolver::undo() {
    if (gas_.mirrored != start_.mirrored) {
        mirror(gas_);
    }
    copyChanging(start_, gas_);
    for (std::size_t i = 0; i < gas_.drift.size(); ++i) {
        std::ranges::fill(gas_.drift.at(i), 0);
        std::ranges::fill(gas_.nextDrift.at(i), 0);
    }
}

void BandSolver::setGas(Recorded what, int cell, double value) {
    CellValues& values = what == Recorded::NeutralFraction ? gas_.neutral
                         : what == Recorded::Temperature   ? gas_.temperature
                         : what == Recorded::HeliumI       ? gas_.heliumI
                         : what == Recorded::HeliumII      ? gas_.heliumII
                                                           : gas_.heliumIII;
    values[given_.depth - 1 + (gas_.mirrored ? given_.cells - 1 - cell : cell)] = value;
}

std::vector<double> BandSolver::fromLeft(const CellValues& values) const {
    std::vector<double> cells(values.begin() + given_.depth - 1, values.end() - given_.depth + 1);
    if (gas_.mirrored) {
        std::ranges::reverse(cells);
    }
    return cells;
}

bool BandSolver::shines(Stream stream) {
    const bool glows = stream == Stream::Rightward && scenario_.physics.sourceFunction.number > 0;
    return glows || !stateOf(stream).injections.empty() ||
           anyLight(facesAlong(stream) ? gas_.ownLight : gas_.facingLight);
}

bool BandSolver::pass(Stream stream, std::vector<DiagonalArray>& inflow, const std::stop_token& stop) {
    if (!facesAlong(stream)) {
        mirror(gas_);
    }
    band_.mirrored = gas_.mirrored;
    sums_ = StepSums(given_.depth);
    StreamState& state = stateOf(stream);
    state.escaped.assign(given_.groups.size(), LaneValues(given_.depth));
    return runPass({given_, gas_, state.injections, state.escaped, inflow, sums_, band_, amounts_}, crew_, stop);
}

/// Passes right and left in turn, each holding fixed the light with which the other stream enters every cell.
BandSolver::Outcome BandSolver::iterate(const std::stop_token& stop) {
    inflow_.resize(given_.groups.size(), DiagonalArray(given_.cells, given_.depth));
    std::ranges::for_each(inflow_, &DiagonalArray::clear);
    const auto drift = gas_.drift;
    const auto nextDrift = gas_.nextDrift;
    DiagonalArray before;
    double lastChange = std::numeric_limits<double>::infinity();
    for (int count = 0; count < mostPasses; ++count) {
        undo();
        gas_.drift = drift;
        gas_.nextDrift = nextDrift;
        if (!pass(count % 2 == 0 ? Stream::Rightward : Stream::Leftward, inflow_, stop)) {
            return Outcome::Stopped;
        }
        if (count > 0) {
            const double change = changeSince(before);
            if (change < settledChange || (change < noisyChange && change >= lastChange && count > 4)) {
                return Outcome::Solved;
            }
            lastChange = change;
        }
        before = array(Recorded::Intensity);
        std::ranges::for_each(inflow_, &DiagonalArray::mirror);
    }
    return Outcome::StreamsUnsettled;
}

/// The largest relative change of J since a pass the other way, leaving out the deepest shadow.
double BandSolver::changeSince(const DiagonalArray& before) const {
    double brightest = std::numeric_limits<double>::min();
    for (int step = 0; step < band_.steps; ++step) {
        const StridedValues now = band_.of(Recorded::Intensity, step);
        for (int cell = 0; cell < given_.cells; ++cell) {
            brightest = std::max(brightest, now[cell]);
        }
    }
    double change = 0;
    for (int step = 0; step < band_.steps; ++step) {
        const StridedValues now = band_.of(Recorded::Intensity, step);
        const StridedValues then = before.step(step, !band_.mirrored);
        for (int cell = 0; cell < given_.cells; ++cell) {
            change = std::max(change, std::abs(now[cell] - then[cell]) / (now[cell] + 1e-12 * brightest));
        }
    }
    return change;
}

/// Adds what leaves in a stream to the budget, and lists it by group.
void BandSolver::escape(Stream stream, int lane, std::vector<double>& byGroup) {
    const StreamState& state = stateOf(stream);
    byGroup.assign(given_.groups.size(), 0);
    for (std::size_t group = 0; group < state.escaped.size(); ++group) {
        byGroup[group] = state.escaped[group][lane];
        budget_.escaped += byGroup[group] * given_.dt[lane];
    }
}

void BandSolver::accept() {
    band_.totals.resize(band_.steps);
    for (int step = 0; step < band_.steps; ++step) {
        const int lane = given_.depth - 1 - step;
        budget_.diffuse += sums_.diffuse[lane];
        for (std::size_t term = 0; term < gasTerms.size(); ++term) {
            budget_.*gasTerms.at(term) += sums_.terms.at(term)[lane];
        }
        budget_.inFlight = sums_.light[lane] / given_.expansion.spreading[lane] / lightSpeedOf(scenario_);
        for (const StreamState* const stream : {&rightward_, &leftward_}) {
            for (const Injection& injection : stream->injections) {
                budget_.emitted += injection.brightness[lane] * given_.dt[lane];
            }
        }
        StepTotals& totals = band_.totals[step];
        escape(Stream::Rightward, lane, totals.escapingRight);
        escape(Stream::Leftward, lane, totals.escapingLeft);
        totals.neutralColumn = sums_.neutralColumn[lane];
        totals.light = sums_.light[lane];
        totals.budget = budget_;
    }
}

} // namespace ionfront
