#include "core/solver/march.h"

#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/discretise.h"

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

class March::State {
public:
    State(const Scenario& scenario, const std::vector<int>& watchedGroups)
        : scenario_(scenario),
          groups_(wavelengthGroups(scenario)),
          given_(coefficientsOf(scenario, groups_)),
          gas_(initialGas(scenario, given_)),
          band_{.grid = Grid::of(scenario), .density = fromLeft(gas_.density)} {
        const auto keep = [this](Recorded what, bool wanted) {
            array(what) = wanted ? DiagonalArray(given_.cells, given_.depth) : DiagonalArray();
        };
        keep(Recorded::NeutralFraction, true);
        keep(Recorded::Intensity, true);
        keep(Recorded::Temperature, scenario.physics.heating);
        for (const Recorded stage : {Recorded::HeliumI, Recorded::HeliumII, Recorded::HeliumIII}) {
            keep(stage, scenario.hasHelium());
        }
        keep(Recorded::PhotoRate, given_.groups.size() > 1);
        band_.groupLight.resize(given_.groups.size());
        for (const int group : watchedGroups) {
            band_.groupLight.at(group) = DiagonalArray(given_.cells, given_.depth);
        }
    }

    const Band* next(const std::stop_token& stop) {
        band_.firstStep += band_.steps;
        band_.steps = stopped_ ? 0 : std::min(given_.depth, band_.grid.steps - band_.firstStep);
        if (band_.steps == 0) {
            return nullptr;
        }
        band_.neutralBefore = fromLeft(gas_.neutral);
        for (const Stream stream : {Stream::Rightward, Stream::Leftward}) {
            stateOf(stream) = {injectionsOf(scenario_, groups_, stream, band_.firstStep, given_.depth), {}};
        }
        const bool leftward = shines(Stream::Leftward);
        std::vector<DiagonalArray> noOtherStream;
        stopped_ = leftward && shines(Stream::Rightward)
                       ? !iterate(stop)
                       : !pass(leftward ? Stream::Leftward : Stream::Rightward, noOtherStream, stop);
        if (stopped_) {
            return nullptr;
        }
        account();
        return &band_;
    }

    [[nodiscard]] const PhotonBudget& budget() const { return budget_; }

private:
    struct StreamState {
        std::vector<Injection> injections;
        std::vector<LaneValues> escaped;
    };

    DiagonalArray& array(Recorded what) { return band_.arrays.at(static_cast<std::size_t>(what)); }
    StreamState& stateOf(Stream stream) { return streams_.at(static_cast<std::size_t>(stream)); }
    [[nodiscard]] bool facesAlong(Stream stream) const { return gas_.mirrored == (stream == Stream::Leftward); }

    [[nodiscard]] std::vector<double> fromLeft(const CellValues& values) const {
        std::vector<double> cells(values.begin() + given_.depth - 1, values.end() - given_.depth + 1);
        if (gas_.mirrored) {
            std::ranges::reverse(cells);
        }
        return cells;
    }

    bool shines(Stream stream) {
        const bool glows = stream == Stream::Rightward && scenario_.physics.sourceFunction.number > 0;
        return glows || !stateOf(stream).injections.empty() ||
               anyLight(facesAlong(stream) ? gas_.ownLight : gas_.facingLight);
    }

    bool pass(Stream stream, std::vector<DiagonalArray>& inflow, const std::stop_token& stop) {
        if (!facesAlong(stream)) {
            mirror(gas_);
        }
        band_.mirrored = gas_.mirrored;
        const LaneValues zero(given_.depth);
        sums_ = {zero, zero, zero, zero, zero, zero, zero};
        StreamState& state = stateOf(stream);
        state.escaped.assign(given_.groups.size(), zero);
        return runPass({given_, gas_, state.injections, state.escaped, inflow, sums_, band_}, stop);
    }

    /// Passes right and left in turn, each holding fixed the light with which the other stream enters every cell.
    bool iterate(const std::stop_token& stop) {
        const GasState start = gas_;
        inflow_.resize(given_.groups.size(), DiagonalArray(given_.cells, given_.depth));
        std::ranges::for_each(inflow_, &DiagonalArray::clear);
        DiagonalArray before;
        double lastChange = std::numeric_limits<double>::infinity();
        for (int count = 0; count < mostPasses; ++count) {
            gas_ = start;
            if (!pass(count % 2 == 0 ? Stream::Rightward : Stream::Leftward, inflow_, stop)) {
                return false;
            }
            if (count > 0) {
                const double change = changeSince(before);
                if (change < settledChange || (change < noisyChange && change >= lastChange && count > 4)) {
                    return true;
                }
                lastChange = change;
            }
            before = array(Recorded::Intensity);
            std::ranges::for_each(inflow_, &DiagonalArray::mirror);
        }
        throw SolverError(failure("the iteration between the two streams of light"));
    }

    /// The largest relative change of J since a pass the other way, leaving out the deepest shadow.
    double changeSince(const DiagonalArray& before) {
        double brightest = std::numeric_limits<double>::min();
        for (int step = 0; step < band_.steps; ++step) {
            const StepValues now = band_.of(Recorded::Intensity, step);
            for (int cell = 0; cell < given_.cells; ++cell) {
                brightest = std::max(brightest, now[cell]);
            }
        }
        double change = 0;
        for (int step = 0; step < band_.steps; ++step) {
            const StepValues now = band_.of(Recorded::Intensity, step);
            const StepValues then = before.step(step, !band_.mirrored);
            for (int cell = 0; cell < given_.cells; ++cell) {
                change = std::max(change, std::abs(now[cell] - then[cell]) / (now[cell] + 1e-12 * brightest));
            }
        }
        return change;
    }

    /// Adds what leaves in a stream to the budget, and lists it by group.
    void escape(Stream stream, int lane, std::vector<double>& byGroup) {
        const StreamState& state = stateOf(stream);
        byGroup.assign(given_.groups.size(), 0);
        for (std::size_t group = 0; group < state.escaped.size(); ++group) {
            byGroup[group] = state.escaped[group][lane];
            budget_.escaped += byGroup[group] * given_.dt;
        }
    }

    void account() {
        band_.totals.resize(band_.steps);
        for (int step = 0; step < band_.steps; ++step) {
            const int lane = given_.depth - 1 - step;
            if (sums_.unsolved[lane] > 0) {
                throw SolverError(failure("a cell's equation"));
            }
            budget_.diffuse += sums_.diffuse[lane];
            budget_.collisional += sums_.collisional[lane];
            budget_.netIonisations += sums_.netIonisations[lane];
            budget_.recombinations += sums_.recombinations[lane];
            budget_.inFlight = sums_.light[lane] / lightSpeedOf(scenario_);
            for (const StreamState& stream : streams_) {
                for (const Injection& injection : stream.injections) {
                    budget_.emitted += injection.brightness[lane] * given_.dt;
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

    [[nodiscard]] std::string failure(const std::string& what) const {
        return what + " did not converge between t = " + prettyText(Dimension::Time, band_.grid.time(band_.firstStep)) +
               " and " + prettyText(Dimension::Time, band_.grid.time(band_.firstStep + band_.steps)) +
               "; try more steps or cells";
    }

    Scenario scenario_;
    WavelengthGroups groups_;
    Coefficients given_;
    GasState gas_;
    Band band_;
    std::array<StreamState, 2> streams_;
    std::vector<DiagonalArray> inflow_;
    StepSums sums_;
    PhotonBudget budget_;
    bool stopped_ = false;
};

March::March(const Scenario& scenario, const std::vector<int>& watchedGroups)
    : state_(std::make_unique<State>(scenario, watchedGroups)) {}

March::~March() = default;

const Band* March::next(const std::stop_token& stop) {
    return state_->next(stop);
}

const PhotonBudget& March::budget() const {
    return state_->budget();
}

} // namespace ionfront
