#pragma once

#include "core/analysis/arrivals.h"
#include "core/analysis/front.h"
#include "core/analysis/plane_history.h"
#include "core/analysis/reionisation.h"

namespace ionfront {

/// The fronts and the totals over the domain at one time. Light is the mean over the step that ends then. If space
/// expands, places are those of t = 0, while columns, light and speeds through the gas are proper values.
struct StepSummary {
    double time = 0;
    std::array<std::vector<Front>, allSpecies.size()> fronts;
    std::vector<double> expectedSpeeds; ///< of hydrogen's fronts
    std::optional<double> fastestChange;
    std::optional<double> fastestChangeSpeed; ///< none where the place jumps, as it does if a front is sharp
    double neutralColumn = 0;
    double opticalDepth = 0; ///< of hydrogen, at its threshold
    double emergentRight = 0;
    double emergentLeft = 0;
    std::optional<double> theta; ///< photons in flight per free electron, ∫J dV/c over ∫Ne dV
    std::optional<double> photonsPerIon;
    PhotonBudget budget;
    std::optional<ReionisationState> reionisation; ///< with a redshift, in a slab or a sphere
    std::optional<PlaneTotals> plane;              ///< of a slice, which has no columns and no budget
    std::optional<double>
        ionTemperature; ///< the mean over hydrogen's ions, with heating; in a slab or a sphere only at the end

    [[nodiscard]] const std::vector<Front>& frontsOf(Species species) const {
        return fronts.at(static_cast<std::size_t>(species));
    }

    [[nodiscard]] double emergentAt(Edge edge) const { return edge == Edge::Right ? emergentRight : emergentLeft; }

    /// Of the front nearest to x = 0.
    [[nodiscard]] std::optional<double> firstFront(Species species = Species::Hydrogen) const {
        return frontsOf(species).empty() ? std::nullopt : std::optional(frontsOf(species).front().x);
    }
};

/// Summarises every step of a march, band by band. It keeps only the last band's summaries and the arrival times.
class HistoryRecorder {
public:
    explicit HistoryRecorder(const Scenario& scenario);

    /// A summary for each step of the band. The first band's begin with one more, for t = 0.
    const std::vector<StepSummary>& add(const Band& band);

    [[nodiscard]] const StepSummary& latest() const { return summaries_.back(); }
    [[nodiscard]] const Arrivals& arrivals() const { return arrivals_; }

private:
    StepSummary start(const Band& band);
    void addTotals(StepSummary& summary, const StepTotals& totals) const;
    void addExpectedSpeeds(std::span<StepSummary> steps, const Band& band);
    void addSpeeds(StepSummary& summary, const Band& band, int step);
    void noteReach(const Front& front, Interval span);
    void addFastestChange(StepSummary& summary, const Band& band, int step, int cell);

    Scenario scenario_;
    Expansion expansion_;
    std::optional<ReionisationRecorder> reionisation_;
    double crossSection_;
    Arrivals arrivals_;
    std::vector<FrontTracker> trackers_;
    std::optional<double> lastFastest_;
    double ionsAtStart_ = 0;
    PhotonBudget lastBudget_;
    std::vector<StepSummary> summaries_;
};

} // namespace ionfront
