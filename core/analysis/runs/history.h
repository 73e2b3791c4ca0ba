#pragma once

#include "core/analysis/runs/front_history.h"
#include "core/scenario/stars.h"
#include "core/solver/march.h"

namespace ionfront {

/// Summarises every reported time of a march, in any geometry. It keeps only the latest summaries.
class HistoryRecorder {
public:
    explicit HistoryRecorder(const Scenario& scenario);

    /// Returns a summary for each of the snapshots. They stay valid until the next call.
    std::span<const StepSummary> add(const SolvedTimes& solved);

    /// Returns when each cell has become half ionised. Beyond one dimension that is known once the run has ended.
    [[nodiscard]] const Arrivals& arrivals() const { return fronts_ ? fronts_->arrivals() : meshArrivals_; }

private:
    void addMeans(StepSummary& summary, const Snapshot& snapshot);
    [[nodiscard]] std::optional<Trough> trough() const;
    [[nodiscard]] std::optional<double> ionTemperatureOf(const Snapshot& snapshot) const;

    Scenario scenario_;
    RelativeVolumes volumes_;
    std::optional<Epochs> epochs_; ///< Only a run with a mean sky needs these.
    Stars stars_;
    std::optional<FrontHistory> fronts_;
    std::optional<ReionisationRecorder> reionisation_;
    IonisedTimes ionisedTimes_;
    double deepestTime_ = 0; ///< The mean 21 cm signal has so far been lowest at this time, with the next value.
    double deepest_ = 0;
    Arrivals meshArrivals_;
    std::vector<StepSummary> summaries_;
};

} // namespace ionfront
