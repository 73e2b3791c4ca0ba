#include "core/analysis/chronicle.h"

#include "core/scenario/atomic_data.h"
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

void Arrivals::add(const Band& band, const Landmarks& landmarks) {
    for (const auto [step, cell] : landmarks.halfInTime) {
        const double before = band.neutralFraction(step - 1)[cell];
        const double share = (before - 0.5) / (before - band.neutralFraction(step)[cell]);
        times[cell] = std::min(times[cell], band.timeAfter(step - 1) + share * grid.dt());
    }
}

Chronicle::Chronicle(const Scenario& scenario)
    : scenario_(scenario),
      crossSection_(thresholdCrossSection(scenario)),
      arrivals_(Grid::of(scenario)),
      trackers_(allSpecies.begin(), allSpecies.begin() + (scenario.hasHelium() ? allSpecies.size() : 1)) {}

const std::vector<Moment>& Chronicle::add(const Band& band) {
    moments_.clear();
    if (band.firstStep == 0) {
        moments_.push_back(start(band));
    }
    moments_.resize(moments_.size() + band.steps);
    const std::span<Moment> steps = std::span(moments_).last(band.steps);
    for (std::size_t i = 0; i < trackers_.size(); ++i) {
        const Landmarks landmarks = findLandmarks(band, fractionOf(allSpecies.at(i)));
        arrivals_.add(band, landmarks);
        for (int step = 0; step < band.steps; ++step) {
            const auto sites = std::ranges::equal_range(landmarks.halfInSpace, step, {}, &Site::step);
            steps[step].fronts.at(i) = trackers_[i].advance(band, step, {sites.begin(), sites.end()});
            if (allSpecies.at(i) == Species::Hydrogen) {
                addFastestChange(steps[step], band, step, landmarks.fastestFall[step]);
            }
        }
    }
    for (int step = 0; step < band.steps; ++step) {
        Moment& moment = steps[step];
        moment.time = band.timeAfter(step);
        addTotals(moment, band.totals[step]);
        for (const Front& front : moment.frontsOf(Species::Hydrogen)) {
            moment.expectedSpeeds.push_back(expectedSpeed(scenario_, front, band.density[band.grid.cellAt(front.x)],
                                                          {band.timeAfter(step - 1), moment.time}));
        }
    }
    return moments_;
}

Moment Chronicle::start(const Band& band) {
    const double ionised = scenario_.gas.ionisedFraction;
    for (int cell = 0; cell < band.grid.cells; ++cell) {
        ionsAtStart_ += ionised * band.density[cell] * band.grid.area(cell, scenario_.domain.geometry) * band.grid.dx();
    }
    StepTotals totals = band.totals.front();
    totals.neutralColumn = (1 - ionised) * sumOf(band.density) * band.grid.dx();
    totals.budget = {};
    Moment moment;
    addTotals(moment, totals);
    return moment;
}

void Chronicle::addTotals(Moment& moment, const StepTotals& totals) const {
    moment.neutralColumn = totals.neutralColumn;
    moment.opticalDepth = crossSection_ * totals.neutralColumn;
    moment.emergentRight = sumOf(totals.escapingRight);
    moment.emergentLeft = sumOf(totals.escapingLeft);
    moment.budget = totals.budget;
    if (const double ions = ionsAtStart_ + totals.budget.netIonisations; ions > 0) {
        moment.theta = totals.light / finiteLightSpeed(scenario_) / ions;
        moment.photonsPerIon = totals.budget.emitted / ions;
    }
}

void Chronicle::addFastestChange(Moment& moment, const Band& band, int step, int cell) {
    const Grid& grid = band.grid;
    const double jump = std::max({0.03 * grid.length, 4 * grid.length / grid.steps, 2 * grid.dx()});
    moment.fastestChange = fastestChange(band, step, cell);
    if (moment.fastestChange && lastFastest_ && std::abs(*moment.fastestChange - *lastFastest_) < jump) {
        moment.fastestChangeSpeed = std::abs(*moment.fastestChange - *lastFastest_) / grid.dt();
    }
    lastFastest_ = moment.fastestChange;
}

} // namespace ionfront
