#include "core/analysis/runs/front_history.h"

#include "core/analysis/fronts/expected_speed.h"
#include "core/analysis/fronts/front_speed.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

#include <numeric>

namespace ionfront {
namespace {

double sumOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

FrontHistory::FrontHistory(const Scenario& scenario)
    : scenario_(scenario),
      expansion_(scenario.expansion()),
      light_(scenario),
      crossSection_(thresholdCrossSection(scenario)),
      arrivals_(Grid::of(scenario)),
      trackers_(allSpecies.begin(), allSpecies.begin() + (scenario.hasHelium() ? allSpecies.size() : 1)) {}

void FrontHistory::add(const Band& band, std::span<StepSummary> summaries) {
    if (band.firstStep == 0) {
        addStart(summaries.front(), band);
    }
    const std::span<StepSummary> steps = summaries.last(band.steps);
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
        addTotals(steps[step], band.totals[step]);
    }
    addExpectedSpeeds(steps, band);
    for (int step = 0; step < band.steps; ++step) {
        addSpeeds(steps[step], band, step);
    }
}

/// Adds the expected speed of each front. It uses all threads, since each step may need a sum over the cells.
void FrontHistory::addExpectedSpeeds(std::span<StepSummary> steps, const Band& band) {
    const auto netLosses = [](const PhotonBudget& budget) {
        return budget.recombinations + budget.unresolved - budget.collisional - budget.heliumPhotons -
               budget.secondary - budget.background;
    };
    expected_.resize(band.steps);
    const DiagonalArray& array = band.array(Recorded::NeutralFraction);
    band.threadPool->run(array.parts(), [&](int part) {
        for (int step = part * array.partDepth(); step < std::min((part + 1) * array.partDepth(), band.steps); ++step) {
            const PhotonBudget& before = step > 0 ? steps[step - 1].budget : lastBudget_;
            const double losses = (netLosses(steps[step].budget) - netLosses(before)) / band.grid.dt();
            const std::vector<Front>& fronts = steps[step].fronts.front();
            expected_[step].clear();
            for (std::size_t i = 0; i < fronts.size(); ++i) {
                expected_[step].push_back(expectedSpeed(scenario_, light_, {band, step, fronts, i}, losses));
            }
        }
    });
    lastBudget_ = steps.back().budget;
}

void FrontHistory::addSpeeds(StepSummary& summary, const Band& band, int step) {
    std::vector<Front>& fronts = summary.fronts.front();
    for (std::size_t i = 0; i < fronts.size(); ++i) {
        const FrontAt at{band, step, fronts, i};
        const ExpectedSpeed expected = expected_[step][i];
        summary.expectedSpeeds.push_back(expected.holds ? expected.speed : NAN);
        fronts[i].speed = speedOf(at, arrivals_, expected.speed);
        if (isSharp(at)) {
            summary.fastestChangeSpeed.reset();
        }
        noteReach(fronts[i], {band.timeAfter(step - 1), summary.time});
    }
    if (expansion_.expands()) {
        const double scale = expansion_.scaleAt(summary.time - band.grid.dt() / 2);
        const auto makeProper = [scale](std::optional<double>& speed) {
            speed = speed ? std::optional(*speed * scale) : speed;
        };
        std::ranges::for_each(fronts, makeProper, &Front::speed);
        std::ranges::for_each(summary.expectedSpeeds, [scale](double& speed) { speed *= scale; });
        makeProper(summary.fastestChangeSpeed);
    }
}

void FrontHistory::noteReach(const Front& front, Interval span) {
    std::optional<Arrivals::Reach>& reach = front.direction() > 0 ? arrivals_.rightward : arrivals_.leftward;
    const double gain = reach ? (front.x - reach->x) * front.direction() : 1;
    const auto shines = [&](const Source& source) { return meanBrightness(scenario_, source, span) > 0; };
    if (gain > 0) {
        reach = {front.x, span.to};
    } else if (reach && gain > -0.05 * arrivals_.grid.dx() && std::ranges::any_of(scenario_.sources, shines)) {
        reach->time = span.to;
    }
}

void FrontHistory::addStart(StepSummary& summary, const Band& band) {
    const Gas& gas = scenario_.gas;
    const double ionised = gas.ionisedFraction;
    const double electrons = ionised + gas.helium * (gas.heliumII + 2 * gas.heliumIII);
    for (int cell = 0; cell < band.grid.cells; ++cell) {
        ionsAtStart_ +=
            electrons * band.density[cell] * geometryOf(scenario_).meanArea(band.grid.spanOf(cell)) * band.grid.dx();
    }
    StepTotals totals = band.totals.front();
    totals.neutralColumn = (1 - ionised) * sumOf(band.density) * band.grid.dx();
    totals.budget = {};
    addTotals(summary, totals);
}

void FrontHistory::addTotals(StepSummary& summary, const StepTotals& totals) const {
    const double scale = expansion_.scaleAt(summary.time);
    const double step = arrivals_.grid.dt();
    const double end = std::max(summary.time, step);
    const double spreading = expansion_.meanPower({end - step, end}, -geometryOf(scenario_).brightnessSpreads);
    summary.neutralColumn = totals.neutralColumn / (scale * scale);
    summary.opticalDepth = crossSection_ * summary.neutralColumn;
    summary.emergentRight = sumOf(totals.escapingRight) * spreading;
    summary.emergentLeft = sumOf(totals.escapingLeft) * spreading;
    summary.budget = totals.budget;
    if (const double ions = ionsAtStart_ + totals.budget.netIonisations; ions > 0) {
        summary.theta = totals.light * scale * scale * scale / finiteLightSpeed(scenario_) / ions;
        summary.photonsPerIon = totals.budget.emitted / ions;
    }
}

void FrontHistory::addFastestChange(StepSummary& summary, const Band& band, int step, int cell) {
    const Grid& grid = band.grid;
    const double jump = std::max({0.03 * grid.length, 4 * grid.length / grid.steps, 2 * grid.dx()});
    summary.fastestChange = fastestChange(band, step, cell);
    if (summary.fastestChange && lastFastest_ && std::abs(*summary.fastestChange - *lastFastest_) < jump) {
        summary.fastestChangeSpeed = std::abs(*summary.fastestChange - *lastFastest_) / grid.dt();
    }
    lastFastest_ = summary.fastestChange;
}

} // namespace ionfront
