#include "core/analysis/history.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

#include <limits>
#include <numeric>

namespace ionfront {
namespace {

double sumOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

Arrivals::Arrivals(const Grid& onGrid) : grid(onGrid), times(grid.cells, std::numeric_limits<double>::infinity()) {}

void Arrivals::add(const Band& band, const FrontCrossings& crossings) {
    for (const auto [step, cell] : crossings.halfInTime) {
        const double before = band.neutralFraction(step - 1)[cell];
        const double share = (before - 0.5) / (before - band.neutralFraction(step)[cell]);
        times[cell] = std::min(times[cell], band.timeAfter(step - 1) + share * grid.dt());
    }
}

HistoryRecorder::HistoryRecorder(const Scenario& scenario)
    : scenario_(scenario),
      crossSection_(thresholdCrossSection(scenario)),
      arrivals_(Grid::of(scenario)),
      trackers_(allSpecies.begin(), allSpecies.begin() + (scenario.hasHelium() ? allSpecies.size() : 1)) {}

const std::vector<StepSummary>& HistoryRecorder::add(const Band& band) {
    summaries_.clear();
    if (band.firstStep == 0) {
        summaries_.push_back(start(band));
    }
    summaries_.resize(summaries_.size() + band.steps);
    const std::span<StepSummary> steps = std::span(summaries_).last(band.steps);
    for (std::size_t i = 0; i < trackers_.size(); ++i) {
        const FrontCrossings crossings = findCrossings(band, fractionOf(allSpecies.at(i)));
        arrivals_.add(band, crossings);
        for (int step = 0; step < band.steps; ++step) {
            const auto sites = std::ranges::equal_range(crossings.halfInSpace, step, {}, &GridPoint::step);
            steps[step].fronts.at(i) = trackers_[i].advance(band, step, {sites.begin(), sites.end()});
            if (allSpecies.at(i) == Species::Hydrogen) {
                addFastestChange(steps[step], band, step, crossings.fastestFall[step]);
            }
        }
    }
    for (int step = 0; step < band.steps; ++step) {
        StepSummary& summary = steps[step];
        summary.time = band.timeAfter(step);
        addTotals(summary, band.totals[step]);
        for (const Front& front : summary.frontsOf(Species::Hydrogen)) {
            summary.expectedSpeeds.push_back(expectedSpeed(scenario_, front, band.density[band.grid.cellAt(front.x)],
                                                           {band.timeAfter(step - 1), summary.time}));
        }
    }
    return summaries_;
}

StepSummary HistoryRecorder::start(const Band& band) {
    const double ionised = scenario_.gas.ionisedFraction;
    for (int cell = 0; cell < band.grid.cells; ++cell) {
        ionsAtStart_ +=
            ionised * band.density[cell] * geometryOf(scenario_).meanArea(band.grid.spanOf(cell)) * band.grid.dx();
    }
    StepTotals totals = band.totals.front();
    totals.neutralColumn = (1 - ionised) * sumOf(band.density) * band.grid.dx();
    totals.budget = {};
    StepSummary summary;
    addTotals(summary, totals);
    return summary;
}

void HistoryRecorder::addTotals(StepSummary& summary, const StepTotals& totals) const {
    summary.neutralColumn = totals.neutralColumn;
    summary.opticalDepth = crossSection_ * totals.neutralColumn;
    summary.emergentRight = sumOf(totals.escapingRight);
    summary.emergentLeft = sumOf(totals.escapingLeft);
    summary.budget = totals.budget;
    if (const double ions = ionsAtStart_ + totals.budget.netIonisations; ions > 0) {
        summary.theta = totals.light / finiteLightSpeed(scenario_) / ions;
        summary.photonsPerIon = totals.budget.emitted / ions;
    }
}

void HistoryRecorder::addFastestChange(StepSummary& summary, const Band& band, int step, int cell) {
    const Grid& grid = band.grid;
    const double jump = std::max({0.03 * grid.length, 4 * grid.length / grid.steps, 2 * grid.dx()});
    summary.fastestChange = fastestChange(band, step, cell);
    if (summary.fastestChange && lastFastest_ && std::abs(*summary.fastestChange - *lastFastest_) < jump) {
        summary.fastestChangeSpeed = std::abs(*summary.fastestChange - *lastFastest_) / grid.dt();
    }
    lastFastest_ = summary.fastestChange;
}

} // namespace ionfront
