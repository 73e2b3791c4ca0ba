#include "core/solver/line/line_march.h"

#include "core/scenario/sources.h"

#include <cmath>

namespace ionfront {

namespace {

/// Returns the grid for the time until light has crossed the gas. Neutral gas that nothing heats or ionises needs one
/// step.
Grid darkGridOf(const Scenario& scenario, const LightPaths& paths) {
    Grid grid = Grid::of(scenario);
    const double duration = std::min(paths.arrival(0, grid.length), grid.duration);
    const Gas& gas = scenario.gas;
    const bool unchanging = gas.ionisedFraction + gas.heliumII + gas.heliumIII == 0 &&
                            !scenario.physics.collisionalIonisation && scenario.physics.background.number == 0 &&
                            !scenario.expands();
    grid.steps = unchanging ? 1 : static_cast<int>(std::ceil(duration / grid.dt()));
    grid.duration = duration;
    return grid;
}

} // namespace

LineMarch::LineMarch(const Scenario& scenario, const MarchOptions& options)
    : scenario_(scenario),
      mesh_(Mesh::of(scenario)),
      strictness_(options.strictness),
      travel_(lightTravelOf(scenario, options.watchedGroups.size())),
      paths_(scenario),
      tellsLightCone_(scenario.expands() && travel_ == LightTravel::Retarded && litSide(scenario) == Edge::Left),
      ownStepMeans_(scenario, travel_),
      solver_(scenario, options.watchedGroups, travel_),
      planner_(scenario, Grid::of(scenario), solver_.depth(), options.strictness) {}

std::optional<SolvedTimes> LineMarch::next(const std::stop_token& stop) {
    const Band* const band = nextBand(stop);
    if (band == nullptr) {
        return std::nullopt;
    }
    const int first = band->firstStep == 0 ? -1 : 0;
    snapshots_.resize(band->steps - first);
    for (int step = first; step < band->steps; ++step) {
        takeSnapshot(*band, step, snapshots_[step - first]);
    }
    return SolvedTimes{snapshots_, *band->threadPool, band};
}

const Band* LineMarch::nextBand(const std::stop_token& stop) {
    if (travel_ == LightTravel::Retarded && !resampler_) {
        waitForLight(stop);
    }
    const Band* band = nullptr;
    while (band == nullptr && !planner_.finished() && solveBand(planner_, Sources::Shine, stop)) {
        if (planner_.followsGrid() && travel_ != LightTravel::Retarded) {
            solver_.band().firstStep = planner_.gridStepsDone();
            band = &solver_.band();
        } else {
            solvedTimes_.assign(planner_.times().begin(), planner_.times().end());
            ownStepMeans_.add(solver_.band(), solvedTimes_, paths_);
            band = resampler().add(solver_.band(), solver_.amounts(), planner_.times(), planner_.gridStepsDone());
        }
        planner_.advance(solver_.sums());
    }
    return band;
}

Resampler& LineMarch::resampler() {
    return resampler_ ? *resampler_ : resampler_.emplace(scenario_, solver_.band(), travel_);
}

/// Solves the planner's band again and again, until its steps are short enough. Returns false once stopped.
bool LineMarch::solveBand(StepPlanner& planner, Sources sources, const std::stop_token& stop) {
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

/// Evolves each cell in the dark, up to the time at which its retarded time is zero.
void LineMarch::waitForLight(const std::stop_token& stop) {
    StepPlanner planner(scenario_, darkGridOf(scenario_, paths_), solver_.depth(), strictness_);
    while (!planner.finished() && solveBand(planner, Sources::Dark, stop)) {
        resampler().addDark(solver_.band(), solver_.amounts(), planner.times());
        planner.advance(solver_.sums());
    }
    if (!stopped_) {
        solver_.undo();
        resampler().forGasAfterDark([this](Recorded what, int cell, double value) {
            solver_.setGas(what, cell, value);
            gasAfterDark_.at(static_cast<std::size_t>(what)).push_back(value);
        });
    }
}

/// Points a snapshot at the end of one of the band's steps. Step -1 of the first band is t = 0.
void LineMarch::takeSnapshot(const Band& band, int step, Snapshot& snapshot) {
    const int acting = std::max(step, 0);
    snapshot.grid = band.grid;
    snapshot.mesh = mesh_;
    snapshot.stepsDone = band.firstStep + step + 1;
    snapshot.density = band.density;
    snapshot.neutralBeforeStep = band.neutralFraction(acting - 1);
    snapshot.neutralAfterStep = band.neutralFraction(acting);
    snapshot.totals = &band.totals[acting];
    for (std::size_t i = 0; i < recordedCount; ++i) {
        const auto what = static_cast<Recorded>(i);
        snapshot.values[i] = band.array(what).step(acting, band.mirrored);
        if (step < 0 && band.has(what) && !isLight(what)) {
            for (int cell = 0; cell < band.grid.cells; ++cell) {
                initialGas_[i].push_back(initialValue(scenario_, what, band.grid.spanOf(cell)));
            }
            snapshot.values[i] = {initialGas_[i].data()};
        }
    }
    snapshot.ownSteps = step < 0 ? std::vector<MeanNeutral>() : ownStepMeans_.takeWithin(snapshot.step());
    if (tellsLightCone_) {
        addLightCone(snapshot);
    }
    snapshot.groupLight.resize(band.watchesGroups ? band.groupLight.size() : 0);
    for (std::size_t group = 0; group < snapshot.groupLight.size(); ++group) {
        snapshot.groupLight[group] = band.groupLight[group].step(acting, band.mirrored);
    }
}

/// The gas on a light cone is the gas at one retarded time, and one of the solver's own steps has ended at that time.
void LineMarch::addLightCone(Snapshot& snapshot) {
    const Band& solved = solver_.band();
    const auto step =
        static_cast<int>(std::ranges::lower_bound(solvedTimes_, snapshot.time()) - solvedTimes_.begin()) - 1;
    const auto gasOf = [&](Recorded what) {
        const std::vector<double>& first = gasAfterDark_.at(static_cast<std::size_t>(what));
        return snapshot.stepsDone > 0 ? solved.of(what, step) : StridedValues{first.empty() ? nullptr : first.data()};
    };
    snapshot.neutralOnLightCone = gasOf(Recorded::NeutralFraction);
    snapshot.temperatureOnLightCone = gasOf(Recorded::Temperature);
}

} // namespace ionfront
