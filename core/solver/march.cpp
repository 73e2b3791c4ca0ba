#include "core/solver/march.h"

#include "core/scenario/sources.h"
#include "core/solver/band_solver.h"
#include "core/solver/resampler.h"
#include "core/solver/step_planner.h"

namespace ionfront {
namespace {

/// For the time until light has crossed the gas. Neutral gas that nothing heats or ionises needs one step.
Grid darkGridOf(const Scenario& scenario) {
    Grid grid = Grid::of(scenario);
    const double duration = std::min(grid.length / lightSpeedOf(scenario), grid.duration);
    const Gas& gas = scenario.gas;
    const bool unchanging = gas.ionisedFraction + gas.heliumII + gas.heliumIII == 0 &&
                            !scenario.physics.collisionalIonisation && scenario.physics.background.number == 0 &&
                            !scenario.expands();
    grid.steps = unchanging ? 1 : static_cast<int>(std::ceil(duration / grid.dt()));
    grid.duration = duration;
    return grid;
}

} // namespace

class March::State {
public:
    State(const Scenario& scenario, const std::vector<int>& watchedGroups, double strictness)
        : scenario_(scenario),
          strictness_(strictness),
          travel_(lightTravelOf(scenario, watchedGroups.size())),
          solver_(scenario, watchedGroups, travel_),
          planner_(scenario, Grid::of(scenario), solver_.depth(), strictness) {}

    const Band* next(const std::stop_token& stop) {
        if (travel_ == LightTravel::Retarded && !resampler_) {
            waitForLight(stop);
        }
        const Band* band = nullptr;
        while (band == nullptr && !planner_.finished() && solveBand(planner_, Sources::Shine, stop)) {
            if (planner_.followsGrid() && travel_ != LightTravel::Retarded) {
                solver_.band().firstStep = planner_.gridStepsDone();
                band = &solver_.band();
            } else {
                band = resampler().add(solver_.band(), solver_.amounts(), planner_.times(), planner_.gridStepsDone());
            }
            planner_.advance(solver_.sums());
        }
        budget_ = band != nullptr ? band->totals.back().budget : budget_;
        return band;
    }

    [[nodiscard]] const PhotonBudget& budget() const { return budget_; }
    [[nodiscard]] const StepRecord& steps() const { return planner_.record(); }

private:
    Resampler& resampler() { return resampler_ ? *resampler_ : resampler_.emplace(scenario_, solver_.band(), travel_); }

    /// Solves the planner's band, again and again until its steps are short enough. Returns false once stopped.
    bool solveBand(StepPlanner& planner, Sources sources, const std::stop_token& stop) {
        while (!stopped_) {
            const BandSolver::Outcome outcome = solver_.solve(planner.times(), sources, stop);
            if (outcome == BandSolver::Outcome::Stopped) {
                stopped_ = true;
                break;
            }
            const bool settled = outcome == BandSolver::Outcome::Solved;
            const StepPlanner::Verdict verdict = settled ? planner.judge(solver_.sums()) : planner.shortenAll();
            if (verdict == StepPlanner::Verdict::Fail) {
                throw SolverError(settled ? "a cell's equation" : "the iteration between the two streams of light",
                                  planner.times().back());
            }
            if (verdict == StepPlanner::Verdict::Accept) {
                solver_.accept();
                return true;
            }
            solver_.undo();
        }
        return false;
    }

    /// Brings each cell to the time at which its retarded time is zero.
    void waitForLight(const std::stop_token& stop) {
        StepPlanner planner(scenario_, darkGridOf(scenario_), solver_.depth(), strictness_);
        while (!planner.finished() && solveBand(planner, Sources::Dark, stop)) {
            resampler().addDark(solver_.band(), solver_.amounts(), planner.times());
            planner.advance(solver_.sums());
        }
        if (!stopped_) {
            solver_.undo();
            resampler().forGasAfterDark(
                [this](Recorded what, int cell, double value) { solver_.setGas(what, cell, value); });
        }
    }

    Scenario scenario_;
    double strictness_;
    LightTravel travel_;
    BandSolver solver_;
    StepPlanner planner_;
    std::optional<Resampler> resampler_; ///< once it is needed
    PhotonBudget budget_;
    bool stopped_ = false;
};

March::March(const Scenario& scenario, const std::vector<int>& watchedGroups, double strictness)
    : state_(std::make_unique<State>(scenario, watchedGroups, strictness)) {}

March::~March() = default;

const Band* March::next(const std::stop_token& stop) {
    return state_->next(stop);
}

const PhotonBudget& March::budget() const {
    return state_->budget();
}

const StepRecord& March::steps() const {
    return state_->steps();
}

} // namespace ionfront
