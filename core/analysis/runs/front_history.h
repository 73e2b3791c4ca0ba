#pragma once

#include "core/analysis/fronts/arrivals.h"
#include "core/analysis/fronts/expected_speed.h"
#include "core/analysis/sampling/step_summary.h"

namespace ionfront {

/// Follows the fronts, the columns and the photon budget of a slab or a sphere, band by band.
class FrontHistory {
public:
    explicit FrontHistory(const Scenario& scenario);

    /// Fills in the summaries of a band's steps, whose times must already be set. For the first band, `summaries`
    /// begins with an extra one for t = 0.
    void add(const Band& band, std::span<StepSummary> summaries);

    [[nodiscard]] const Arrivals& arrivals() const { return arrivals_; }

private:
    void addStart(StepSummary& summary, const Band& band);
    void addTotals(StepSummary& summary, const StepTotals& totals) const;
    void addExpectedSpeeds(std::span<StepSummary> steps, const Band& band);
    void addSpeeds(StepSummary& summary, const Band& band, int step);
    void noteReach(const Front& front, Interval span);
    void addFastestChange(StepSummary& summary, const Band& band, int step, int cell);

    Scenario scenario_;
    Expansion expansion_;
    LightOfSources light_;
    double crossSection_;
    Arrivals arrivals_;
    std::vector<FrontTracker> trackers_;
    std::optional<double> lastFastest_;
    double ionsAtStart_ = 0;
    PhotonBudget lastBudget_;
    std::vector<std::vector<ExpectedSpeed>> expected_; ///< The expected speeds in the latest band, by step and front.
};

} // namespace ionfront
