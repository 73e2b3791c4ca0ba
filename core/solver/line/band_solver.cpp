#include "core/solver/line/band_solver.h"

#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <limits>
#include <numeric>
#include <utility>

namespace ionfront {
namespace {

constexpr int mostPasses = 2000;

/// The streams have converged when a band's relative imbalance falls below the first value, or below the second once
/// rounding keeps it from falling further.
constexpr double settledImbalance = 1e-12;
constexpr double noisyImbalance = 1e-9;

bool anyLight(const std::vector<CellValues>& groups) {
    return std::ranges::any_of(groups, [](const CellValues& light) { return std::ranges::max(light) > 0; });
}

void copyChangingGas(const GasState& from, GasState& to) {
    to.mirrored = from.mirrored;
    to.neutral = from.neutral;
    to.heliumI = from.heliumI;
    to.heliumII = from.heliumII;
    to.heliumIII = from.heliumIII;
    to.temperature = from.temperature;
    to.ownLight = from.ownLight;
    to.facingLight = from.facingLight;
}

} // namespace

BandSolver::BandSolver(const Scenario& scenario, const std::vector<int>& watchedGroups, LightTravel travel)
    : scenario_(scenario),
      groups_(wavelengthGroups(scenario)),
      coefficients_(bandCoefficientsOf(scenario, groups_, travel)),
      gas_(initialGas(scenario, coefficients_)),
      band_{.grid = Grid::of(scenario),
            .density = cellsFromLeft(gas_.density),
            .threadPool =
                std::make_shared<ThreadPool>(std::min(threadLimit(), coefficients_.depth / coefficients_.partDepth))} {
    const auto arrayIf = [this](bool wanted) {
        return wanted ? DiagonalArray(coefficients_.cells, coefficients_.depth, coefficients_.partDepth)
                      : DiagonalArray();
    };
    for (std::size_t i = 0; i < recordedCount; ++i) {
        band_.arrays.at(i) = arrayIf(isRecorded(static_cast<Recorded>(i), scenario, coefficients_.groups.size()));
    }
    band_.groupLight.resize(coefficients_.groups.size());
    band_.watchesGroups = !watchedGroups.empty();
    for (const int group : watchedGroups) {
        band_.groupLight.at(group) = arrayIf(true);
    }
    const bool retarded = travel == LightTravel::Retarded;
    amounts_ = {arrayIf(retarded),
                {arrayIf(retarded), arrayIf(retarded), arrayIf(retarded),
                 arrayIf(retarded && coefficients_.heliumPhotons), arrayIf(retarded && coefficients_.secondaries),
                 arrayIf(retarded && coefficients_.hasBackground()),
                 arrayIf(retarded && coefficients_.hasUnresolvedAbsorbers())}};
}

BandSolver::Outcome BandSolver::solve(std::span<const double> times, Sources sources, const std::stop_token& stop) {
    band_.steps = static_cast<int>(times.size()) - 1;
    band_.neutralBefore = cellsFromLeft(gas_.neutral);
    copyChangingGas(gas_, start_);
    setSteps(coefficients_, scenario_.expansion(), times);
    for (const Stream stream : {Stream::Rightward, Stream::Leftward}) {
        stateOf(stream) = {injectionsOf(scenario_, groups_, stream,
                                        times.first(sources == Sources::Shine ? times.size() : 0), coefficients_.depth),
                           GroupLanes()};
    }
    const bool leftward = shines(Stream::Leftward);
    if (leftward && shines(Stream::Rightward)) {
        return iterateStreams(stop);
    }
    inflowSteps_.clear();
    std::vector<DiagonalArray> noOtherStream;
    return pass(leftward ? Stream::Leftward : Stream::Rightward, noOtherStream, stop) ? Outcome::Solved
                                                                                      : Outcome::Stopped;
}

/// Restores the gas to the start of the band. The guesses for the next step are cleared, since they were made for other
/// steps.
void BandSolver::undo() {
    inflowSteps_.clear();
    if (gas_.mirrored != start_.mirrored) {
        mirror(gas_);
    }
    copyChangingGas(start_, gas_);
    for (std::size_t i = 0; i < gas_.meanOffset.size(); ++i) {
        std::ranges::fill(gas_.meanOffset.at(i), 0);
        std::ranges::fill(gas_.nextMeanOffset.at(i), 0);
    }
}

void BandSolver::setGas(Recorded what, int cell, double value) {
    CellValues& values = what == Recorded::NeutralFraction ? gas_.neutral
                         : what == Recorded::Temperature   ? gas_.temperature
                         : what == Recorded::HeliumI       ? gas_.heliumI
                         : what == Recorded::HeliumII      ? gas_.heliumII
                                                           : gas_.heliumIII;
    values[coefficients_.depth - 1 + (gas_.mirrored ? coefficients_.cells - 1 - cell : cell)] = value;
}

std::vector<double> BandSolver::cellsFromLeft(const CellValues& values) const {
    std::vector<double> cells(values.begin() + coefficients_.depth - 1, values.end() - coefficients_.depth + 1);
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
    sums_ = StepSums(coefficients_.depth);
    StreamState& state = stateOf(stream);
    state.escaped = GroupLanes(coefficients_.groups.size(), coefficients_.depth);
    return runPass({coefficients_, gas_, state.injections, state.escaped, inflow, sums_, band_, amounts_}, stop);
}

/// Solves for both streams by block Gauss–Seidel iteration. It passes right and left in turn, and each pass holds fixed
/// the light with which the other stream enters every cell.
BandSolver::Outcome BandSolver::iterateStreams(const std::stop_token& stop) {
    inflow_.resize(coefficients_.groups.size(),
                   DiagonalArray(coefficients_.cells, coefficients_.depth, coefficients_.partDepth));
    guessInflow();
    const auto meanOffset = gas_.meanOffset;
    const auto nextMeanOffset = gas_.nextMeanOffset;
    const bool mirrored = gas_.mirrored;
    double last = std::numeric_limits<double>::infinity();
    for (int count = 0; count < mostPasses; ++count) {
        undo();
        gas_.meanOffset = meanOffset;
        gas_.nextMeanOffset = nextMeanOffset;
        if (!pass((count % 2 == 0) == mirrored ? Stream::Rightward : Stream::Leftward, inflow_, stop)) {
            return Outcome::Stopped;
        }
        const double now = count > 0 ? imbalance() : last;
        if (now < settledImbalance || (now < noisyImbalance && now >= last && count > 4)) {
            inflowSteps_ = coefficients_.dt;
            return Outcome::Solved;
        }
        last = now;
    }
    return Outcome::StreamsUnsettled;
}

/// Guesses the other stream's light by linear extrapolation in time from the last pass of the previous band. The guess
/// is zero unless both streams shone in that band too.
void BandSolver::guessInflow() {
    const int last = coefficients_.depth - 1;
    std::vector<double> times(coefficients_.depth);
    std::partial_sum(coefficients_.dt.rbegin(), coefficients_.dt.rend(), times.begin());
    std::vector<double> ends(coefficients_.cells);
    std::vector<double> slopes(coefficients_.cells);
    for (DiagonalArray& inflow : inflow_) {
        for (int cell = 0; !inflowSteps_.empty() && cell < coefficients_.cells; ++cell) {
            ends[cell] = inflow.at(last, cell);
            slopes[cell] = (ends[cell] - inflow.at(last - 1, cell)) / inflowSteps_.front();
        }
        band_.threadPool->run(inflow.parts(), [&](int part) {
            for (int cell = 0; cell < coefficients_.cells; ++cell) {
                for (int step = part * coefficients_.partDepth; step < (part + 1) * coefficients_.partDepth; ++step) {
                    inflow.at(step, cell) = std::clamp(ends[cell] + slopes[cell] * times[step], 0.0, 2 * ends[cell]);
                }
            }
        });
    }
}

/// Returns the error of the band's photon budget as a share of all photons, beyond the rounding of the atoms'
/// fractions. It measures convergence: the gas has absorbed the other stream's light as if the last pass had changed
/// nothing in that light's way, and the error of this assumption is missing from the budget.
double BandSolver::imbalance() const {
    const double rounding =
        2e-16 * std::inner_product(gas_.density.begin(), gas_.density.end(), gas_.volume.begin(), 0.0);
    double missing = 0;
    double all = std::numeric_limits<double>::min();
    double inFlight = budget_.inFlight;
    for (int step = 0; step < band_.steps; ++step) {
        PhotonBudget budget;
        addStep(budget, step);
        all += budget.income() + budget.recombinations + inFlight;
        budget.inFlight -= std::exchange(inFlight, budget.inFlight);
        missing += std::max(budget.imbalance() - rounding, 0.0);
    }
    return missing / all;
}

void BandSolver::addStep(PhotonBudget& budget, int step) const {
    const int lane = coefficients_.depth - 1 - step;
    budget.diffuse += sums_.diffuse[lane];
    for (std::size_t term = 0; term < gasTerms.size(); ++term) {
        budget.*gasTerms.at(term) += sums_.terms.at(term)[lane];
    }
    budget.inFlight = sums_.light[lane] * coefficients_.expansion.scale[lane] /
                      coefficients_.expansion.spreading[lane] / lightSpeedOf(scenario_);
    for (const StreamState* const stream : {&rightward_, &leftward_}) {
        for (const Injection& injection : stream->injections) {
            budget.emitted += injection.brightness[lane] * coefficients_.dt[lane];
        }
        for (std::size_t group = 0; group < stream->escaped.size(); ++group) {
            budget.escaped += stream->escaped[group][lane] * coefficients_.dt[lane];
        }
    }
}

void BandSolver::accept() {
    band_.totals.resize(band_.steps);
    for (int step = 0; step < band_.steps; ++step) {
        const int lane = coefficients_.depth - 1 - step;
        addStep(budget_, step);
        StepTotals& totals = band_.totals[step];
        for (const auto& [stream, escaping] :
             {std::pair{&rightward_, &totals.escapingRight}, {&leftward_, &totals.escapingLeft}}) {
            escaping->assign(coefficients_.groups.size(), 0);
            for (std::size_t group = 0; group < stream->escaped.size(); ++group) {
                (*escaping)[group] = stream->escaped[group][lane];
            }
        }
        totals.neutralColumn = sums_.neutralColumn[lane];
        totals.light = sums_.light[lane];
        totals.budget = budget_;
    }
}

} // namespace ionfront
