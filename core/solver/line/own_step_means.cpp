#include "core/solver/line/own_step_means.h"

#include "core/scenario/sources.h"

namespace ionfront {

namespace {

/// A history needs no more points than this, so closer steps are passed over.
constexpr int mostMeans = 2000;

/// In retarded time a mean's own time is only an estimate, so this many reported times are better without them.
constexpr int enoughRetardedTimes = 400;

} // namespace

OwnStepMeans::OwnStepMeans(const Scenario& scenario, LightTravel travel)
    : wanted_(scenario.expands() &&
              scenario.domain.steps < (travel == LightTravel::Retarded ? enoughRetardedTimes : mostMeans)),
      retarded_(travel == LightTravel::Retarded),
      fromRight_(litSide(scenario) == Edge::Right),
      volumes_(scenario) {}

/// Returns the mean distance from the lit edge at which the gas has changed in a step. For a thin front that is its
/// place.
double OwnStepMeans::distanceOfChange(const Band& solved, int step) const {
    const StridedValues after = solved.neutralFraction(step);
    const StridedValues before = solved.neutralFraction(step - 1);
    double change = std::numeric_limits<double>::min();
    double moment = 0;
    for (int cell = 0; cell < solved.grid.cells; ++cell) {
        const double here = volumes_[cell] * std::abs(after[cell] - before[cell]);
        change += here;
        moment += here * solved.grid.centre(fromRight_ ? solved.grid.cells - 1 - cell : cell);
    }
    return moment / change;
}

void OwnStepMeans::add(const Band& solved, std::span<const double> times, const LightPaths& paths) {
    for (int step = 0; wanted_ && step < solved.steps; ++step) {
        if (const double end = times[step + 1]; end - lastTaken_ >= solved.grid.duration / mostMeans) {
            lastTaken_ = end;
            const double time = retarded_ ? paths.arrival(end, distanceOfChange(solved, step)) : end;
            if (means_.empty() || time > means_.back().time) {
                means_.push_back(meanNeutralOf(time, solved.neutralFraction(step), solved.density, volumes_));
            }
        }
    }
}

std::vector<MeanNeutral> OwnStepMeans::takeWithin(Interval step) {
    std::vector<MeanNeutral> within;
    for (; !means_.empty() && means_.front().time <= step.to; means_.pop_front()) {
        if (means_.front().time > step.from && means_.front().time < step.to) {
            within.push_back(means_.front());
        }
    }
    return within;
}

} // namespace ionfront
