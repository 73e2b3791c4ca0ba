#include "core/analysis/runs/history.h"

#include "core/scenario/geometry.h"

#include <bit>

namespace ionfront {

namespace {

/// Returns the median of values that are not negative. Their leading bits are in the order of their sizes, so counting
/// those leaves only a few values to sort.
double medianOf(StridedValues values, int cells) {
    constexpr unsigned droppedBits = 49;
    const auto binOf = [values](int cell) {
        return std::bit_cast<std::uint64_t>(std::abs(values[cell])) >> droppedBits;
    };
    std::vector<int> counts(std::size_t{1} << (63 - droppedBits));
    for (int cell = 0; cell < cells; ++cell) {
        ++counts[binOf(cell)];
    }
    std::size_t bin = 0;
    int rank = cells / 2;
    for (; rank >= counts[bin]; ++bin) {
        rank -= counts[bin];
    }
    std::vector<double> candidates;
    for (int cell = 0; cell < cells && bin > 0; ++cell) {
        if (binOf(cell) == bin) {
            candidates.push_back(values[cell]);
        }
    }
    if (candidates.empty()) { // The first bin holds only zeros and subnormal numbers.
        return 0;
    }
    std::ranges::nth_element(candidates, candidates.begin() + rank);
    return candidates[rank];
}

} // namespace

HistoryRecorder::HistoryRecorder(const Scenario& scenario)
    : volumes_(scenario),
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
    if (fronts_) {
        fronts_->add(*solved.band, summaries_);
    }
    if (const Snapshot& latest = solved.snapshots.back(); latest.isLast()) {
        summaries_.back().ionTemperature = ionTemperatureOf(latest);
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
