#pragma once

#include "core/solver/line/band_solver.h"
#include "core/solver/line/own_step_means.h"
#include "core/solver/line/resampler.h"
#include "core/solver/march.h"
#include "core/solver/stepping/step_planner.h"

namespace ionfront {

/// Marches a slab or a sphere through time. It solves equations (1) and (2) of docs/model.md in the upwind differences
/// of Wehrse, Wickramasinghe & Davé (2005), and needs memory for one band of steps and for any light in flight.
class LineMarch final : public March {
public:
    explicit LineMarch(const Scenario& scenario, const MarchOptions& options = {});

    std::optional<SolvedTimes> next(const std::stop_token& stop) override;
    [[nodiscard]] const StepRecord& steps() const override { return planner_.record(); }

    /// Does the same as next(), for a caller that needs no snapshots.
    const Band* nextBand(const std::stop_token& stop = {});

private:
    Resampler& resampler();
    bool solveBand(StepPlanner& planner, Sources sources, const std::stop_token& stop);
    void waitForLight(const std::stop_token& stop);
    void takeSnapshot(const Band& band, int step, Snapshot& snapshot);
    void addLightCone(Snapshot& snapshot);

    Scenario scenario_;
    Mesh mesh_;
    double strictness_;
    LightTravel travel_;
    LightPaths paths_;
    bool tellsLightCone_;
    OwnStepMeans ownStepMeans_;
    BandSolver solver_;
    StepPlanner planner_;
    std::optional<Resampler> resampler_; ///< This is made once the march leaves the reported steps.
    std::array<std::vector<double>, recordedCount> initialGas_;
    std::array<std::vector<double>, recordedCount>
        gasAfterDark_;                ///< The gas of each cell as the first light reaches it.
    std::vector<double> solvedTimes_; ///< The times of the solver's latest band.
    std::vector<Snapshot> snapshots_;
    bool stopped_ = false;
};

} // namespace ionfront
