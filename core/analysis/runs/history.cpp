#include "core/analysis/runs/history.h"

#include "core/scenario/geometry.h"

namespace ionfront {

HistoryRecorder::HistoryRecorder(const Scenario& scenario)
    : scenario_(scenario),
      volumes_(scenario),
      epochs_(hasMeanSky(scenario) ? std::optional(Epochs(scenario)) : std::nullopt),
      stars_(scenario),
      fronts_(geometryOf(scenario).hasFronts ? std::optional(FrontHistory(scenario)) : std::nullopt),
      reionisation_(scenario.expands() ? std::optional(ReionisationRecorder(scenario)) : std::nullopt),
      meshArrivals_(Grid::of(scenario)) {}

std::span<const StepSummary> HistoryRecorder::add(const SolvedTimes& solved) {
    summaries_.clear();
    for (const Snapshot& snapshot : solved.snapshots) {
        StepSummary& summary = summaries_.emplace_back();
        summary.time = snapshot.time();
        if (reionisation_ || !fronts_) {
            addMeans(summary, snapshot);
        }
    }
    if (epochs_) {
        solved.threadPool.run(static_cast<int>(summaries_.size()), [&, &epochs = *epochs_](int i) {
            StepSummary& summary = summaries_[i];
            summary.sky = meanSkyOf(scenario_, solved.snapshots[i], epochs.at(summary.time), volumes_);
            summary.sky->starFormation = stars_.formingAt(summary.time);
        });
    }
    for (const StepSummary& summary : summaries_) {
        if (summary.sky && summary.sky->brightness < deepest_) {
            deepest_ = summary.sky->brightness;
            deepestTime_ = summary.time;
        }
    }
    if (fronts_) {
        fronts_->add(*solved.band, summaries_);
    }
    if (const Snapshot& latest = solved.snapshots.back(); latest.isLast()) {
        summaries_.back().ionTemperature = ionTemperatureOf(latest);
        summaries_.back().trough = trough();
        if (std::optional<MeshTotals>& totals = summaries_.back().meshTotals) {
            totals->finalMedianLight = medianOf({latest.finalLight.data()}, latest.mesh.size());
        }
        if (std::optional<ReionisationState>& state = summaries_.back().reionisation) {
            state->history = reionisation_.value().history();
        }
        meshArrivals_.times.assign(latest.arrivals.begin(), latest.arrivals.end());
    }
    return summaries_;
}

/// Adds to the summary everything that follows from the mean neutral fraction.
void HistoryRecorder::addMeans(StepSummary& summary, const Snapshot& snapshot) {
    std::vector<MeanNeutral> means = snapshot.ownSteps;
    means.push_back(meanNeutralOf(snapshot.time(), snapshot.of(Recorded::NeutralFraction), snapshot.density, volumes_));
    for (const MeanNeutral& mean : means) {
        ionisedTimes_.advance(mean);
        if (reionisation_) {
            summary.reionisation = reionisation_->advance(mean, ionisedTimes_);
        }
    }
    if (!fronts_) {
        summary.meshTotals = {1 - means.back().byVolume, 1 - means.back().byMass,
                              medianOf(snapshot.of(Recorded::Intensity), snapshot.mesh.size()),
                              ionisedTimes_.halfIonised, ionisedTimes_.clear};
        summary.budget = snapshot.totals != nullptr ? snapshot.totals->budget : PhotonBudget();
    }
}

/// The lowest reported value counts only between two others, and if space has grown little in its step.
std::optional<Trough> HistoryRecorder::trough() const {
    constexpr double mostGrowth = 1.04;
    const Expansion expansion = scenario_.expansion();
    const double step = Grid::of(scenario_).dt();
    if (deepestTime_ == 0 || deepestTime_ > scenario_.duration() - step / 2 ||
        expansion.scaleAt(deepestTime_) > mostGrowth * expansion.scaleAt(deepestTime_ - step)) {
        return std::nullopt;
    }
    return Trough{deepest_, radioFrequencyAt(expansion.redshiftAt(deepestTime_))};
}

std::optional<double> HistoryRecorder::ionTemperatureOf(const Snapshot& snapshot) const {
    const StridedValues neutral = snapshot.of(Recorded::NeutralFraction);
    const StridedValues temperature = snapshot.of(Recorded::Temperature);
    double ions = 0;
    double sum = 0;
    for (int cell = 0; !temperature.empty() && cell < snapshot.mesh.size(); ++cell) {
        const double here = (1 - neutral[cell]) * snapshot.density[cell] * volumes_[cell];
        ions += here;
        sum += here * temperature[cell];
    }
    return ions > 0 ? std::optional(sum / ions) : std::nullopt;
}

} // namespace ionfront
