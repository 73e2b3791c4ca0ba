#include "core/solver/stepping/step_planner.h"

#include "core/scenario/geometry.h"
#include "core/scenario/schedule.h"

namespace ionfront {
namespace {

/// A step is short enough if no fraction changes by more than this in any cell, or else if the fronts cross no more
/// than this many cells.
constexpr double mostChange = 0.1;
constexpr double mostCellsCrossed = 1;

/// Where no speed, delay or temperature is at stake, fronts may cross this many cells in a step, or this share of the
/// domain if that is more.
constexpr double cellsCrossedUnmeasured = 6;
constexpr double domainCrossedUnmeasured = 1.0 / 32;

/// A front may also cross this share of the way that it has come, which keeps its times of arrival as accurate.
constexpr double shareOfWayCrossed = 1.0 / 200;

/// A front takes at least this many steps for a clump's width, since speeds are measured over half of that width.
constexpr double stepsPerClumpWidth = 40;

/// Space may grow by this share in a step, over which its mean is then a good stand-in.
constexpr double mostExpansion = 0.01;

/// The last steps shrink to this share, since ionised gas ends in balance with the last step's mean density and light.
constexpr double mostFinalExpansion = 0.002;

/// A volume's light is known only to about a per cent, so both of those shares may be this many times as large there.
constexpr double moreExpansionInAVolume = 3;

/// New steps aim at this share of the limits, so that few have to be solved again.
constexpr double targetLoad = 0.75;

/// The march goes back to the reported steps once these would stay within this share of the limits.
constexpr double loadOfReportedSteps = 0.95;

/// The steps within a band shrink or grow by a factor in this range, to follow a front that speeds up or slows down.
constexpr Interval growthWithinBand{0.9, 1.15};

/// From one band to the next, steps grow by at most this factor, so that a short lull does not spoil a whole band.
constexpr double mostGrowthBetweenBands = 30;

/// A cell that has changed by more than this may have done so early in the step, as after a source has switched on.
/// The step is then cut by up to the second factor, and those after it grow by the third, since that soon passes.
constexpr double suddenChange = 0.8;
constexpr double mostSuddenCut = 1e3;
constexpr double growthAfterSuddenChange = 1.1;

/// A step is divided by the first if a cell's equation has not converged, and by the second if the two streams have
/// not.
constexpr double cutForUnsolvedCell = 4;
constexpr double cutForUnsettledStreams = 8;

/// Steps end on the switches of a repeating source only if its period lasts this many of them. Faster pulses act by
/// their mean.
constexpr double fewestStepsPerPeriod = 8;

/// Returns the number of extra steps that a run may take. It is far more than a few fronts need, but a source that
/// flickers a thousand times between two reported times reaches it.
long long mostExtraSteps(const Grid& grid, double strictness) {
    constexpr double perCell = 40;
    constexpr double perReportedStep = 10;
    constexpr double forAnyRun = 50'000;
    return std::llround(strictness * (perCell * grid.cells + perReportedStep * grid.steps + forAnyRun));
}

/// Returns whether it matters how a front crosses each cell: that sets its speed, and the temperature that it leaves.
bool measuresFronts(const Scenario& scenario) {
    return geometryOf(scenario).hasFronts || scenario.physics.heating;
}

/// Returns the most cells that a front may cross in a step on account of the way that it has come.
double mostCellsFor(const Scenario& scenario, const Grid& grid) {
    double cells = scenario.physics.heating || !geometryOf(scenario).hasFronts ? 0 : grid.cells;
    for (const Clump& clump : scenario.gas.clumps) {
        cells = std::min(cells, clump.width.cgs() / grid.dx() / stepsPerClumpWidth);
    }
    return cells;
}

} // namespace

StepPlanner::StepPlanner(const Scenario& scenario, const Grid& grid, int depth, double strictness)
    : scenario_(scenario),
      expansion_(scenario.expansion()),
      grid_(grid),
      depth_(depth),
      strictness_(strictness),
      mostCells_(mostCellsFor(scenario, grid)),
      extraStepsLeft_(mostExtraSteps(grid, strictness)),
      wantedLength_(grid.dt()) {
    planFrom(0);
}

bool StepPlanner::followsGrid() const {
    return times_.front() == grid_.time(gridStepsDone_) && times_.back() == grid_.time(gridStepsDone_ + steps());
}

/// Returns the shortest step allowed. A shorter one would be lost in the rounding of the time.
double StepPlanner::shortest() const {
    return std::max(1e-14 * grid_.dt(), 1e-12 * times_.back());
}

double StepPlanner::longestAt(double time) const {
    if (!expansion_.expands() || !followsFronts()) {
        return grid_.duration;
    }
    const double hubbleTime = 1 / expansion_.hubbleAt(expansion_.redshiftAt(time));
    const Interval shares{mostFinalExpansion, mostExpansion};
    return shares.scaled(hubbleTime * (geometryOf(scenario_).hasDepth() ? moreExpansionInAVolume : 1))
        .clamp((grid_.duration - time) / 2);
}

bool StepPlanner::followsFronts() const {
    return scenario_.solver.scheme == Scheme::Exponential && extraStepsLeft_ > 0;
}

double StepPlanner::cellsAllowed() const {
    const double way = std::min<double>(record_.change, grid_.cells);
    const double least = measuresFronts(scenario_)
                             ? mostCellsCrossed
                             : std::max(cellsCrossedUnmeasured, grid_.cells * domainCrossedUnmeasured);
    return std::max(least, std::min(way * shareOfWayCrossed, mostCells_));
}

/// Returns a step's change as a multiple of what rule (32) allows, so that a step with a load above 1 is too long.
double StepPlanner::loadOf(const StepSums& sums, int step) const {
    return strictness_ *
           std::min(sums.largestChange[laneOf(step)] / mostChange, sums.totalChange[laneOf(step)] / cellsAllowed());
}

/// Returns the time that the next step must not pass. That is the grid's next time, or an earlier one at which a source
/// switches, unless its pulses last only a few steps.
double StepPlanner::nextBreak(double time, double gridTime) const {
    const double margin = std::max(1e-9 * grid_.dt(), 1e-12 * gridTime);
    double next = gridTime;
    for (const Source& source : scenario_.sources) {
        // A source that only switches on keeps its photons, and a slice or a volume has too many to stop for each.
        const bool matters = measuresFronts(scenario_) || source.off;
        if (matters && followsFronts() &&
            (!source.repeat || source.repeat->cgs() > fewestStepsPerPeriod * wantedLength_)) {
            const double switched = nextSwitch(source, time + margin);
            next = switched < gridTime - margin ? std::min(next, switched) : next;
        }
    }
    return next;
}

void StepPlanner::planFrom(int step) {
    times_.resize(step + 1);
    int gridStep = gridStepsDone_;
    while (steps() < depth_) {
        const double time = times_.back();
        while (gridStep < grid_.steps && grid_.time(gridStep + 1) <= time) {
            ++gridStep;
        }
        if (gridStep == grid_.steps) {
            return;
        }
        const double end = nextBreak(time, grid_.time(gridStep + 1));
        const double parts =
            std::ceil((end - time) / std::max(std::min(wantedLength_, longestAt(time)), shortest()) - 1e-6);
        times_.push_back(parts > 1 ? time + (end - time) / parts : end);
        wantedLength_ = std::min(wantedLength_ * growth_, grid_.dt());
    }
}

StepPlanner::Verdict StepPlanner::shorten(int step, double factor, double growth) {
    if (lengthOf(step) < 2 * shortest()) {
        return Verdict::Fail;
    }
    extraStepsLeft_ -= depth_;
    wantedLength_ = lengthOf(step) / factor;
    growth_ = growth;
    planFrom(step);
    return Verdict::Redo;
}

StepPlanner::Verdict StepPlanner::shortenAll() {
    return shorten(0, cutForUnsettledStreams, 1);
}

bool StepPlanner::isTooLong(const StepSums& sums, int step) const {
    return followsFronts() && loadOf(sums, step) > 1 && lengthOf(step) >= 2 * shortest();
}

StepPlanner::Verdict StepPlanner::judge(const StepSums& sums) {
    for (int step = 0; step < steps(); ++step) {
        if (sums.unsolved[laneOf(step)] > 0) {
            record_.shortenedToConverge = true;
            return shorten(step, cutForUnsolvedCell, 1);
        }
        if (isTooLong(sums, step)) {
            const double load = loadOf(sums, step);
            const bool sudden = sums.largestChange[laneOf(step)] > suddenChange;
            const double crossed = sums.totalChange[laneOf(step)] / cellsAllowed();
            const double factor = sudden ? strictness_ * std::min(crossed * crossed, mostSuddenCut) : load;
            return shorten(step, std::max(factor, load) / targetLoad, sudden ? growthAfterSuddenChange : 1);
        }
    }
    return Verdict::Accept;
}

void StepPlanner::advance(const StepSums& sums) {
    // Find the greatest load per second in each half of the band, and in its last three steps.
    const int count = steps();
    std::array<double, 2> halves{};
    double latest = 0;
    for (int step = 0; step < count; ++step) {
        const double load = loadOf(sums, step);
        const double rate = followsFronts() ? load / lengthOf(step) : 0;
        halves.at(2 * step / count) = std::max(halves.at(2 * step / count), rate);
        latest = step >= count - 3 ? std::max(latest, rate) : 0;
        record_.changeInLongSteps += load > 1 ? sums.totalChange[laneOf(step)] : 0;
    }
    for (int step = 0; step < count; ++step) {
        record_.change += sums.totalChange[laneOf(step)];
    }
    record_.taken += count;
    extraStepsLeft_ -= followsGrid() ? 0 : count;
    wantedLength_ = std::min(latest * grid_.dt() < loadOfReportedSteps ? grid_.dt() : targetLoad / latest,
                             mostGrowthBetweenBands * wantedLength_);
    growth_ =
        halves[1] > 0 ? growthWithinBand.clamp(std::pow(halves[0] / halves[1], 1.0 / count)) : growthWithinBand.to;
    growth_ = wantedLength_ >= grid_.dt() ? 1 : growth_;
    while (gridStepsDone_ < grid_.steps && grid_.time(gridStepsDone_ + 1) <= times_.back()) {
        ++gridStepsDone_;
    }
    times_ = {times_.back()};
    planFrom(0);
}

} // namespace ionfront
