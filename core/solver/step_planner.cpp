#include "core/solver/step_planner.h"

#include "core/scenario/schedule.h"

namespace ionfront {
namespace {

/// A step is short enough if no fraction changes by more than the first, or if fronts cross no more than the second.
constexpr double mostChange = 0.1;
constexpr double mostCellsCrossed = 1;
constexpr double cellsCrossedInASlice = 6; ///< without heating

/// The share of those limits that new steps aim at, so that few have to be solved again.
constexpr double aim = 0.75;

/// The temperature that a cell is left with depends on how the front crosses that very cell. Without heating only times
/// of arrival are at stake, and the shortest span that they are compared over is half a clump's width.
double mostCellsFor(const Scenario& scenario, const Grid& grid) {
    double cells = scenario.physics.heating || scenario.isSlice() ? 0 : grid.cells;
    for (const Clump& clump : scenario.gas.clumps) {
        cells = std::min(cells, clump.width.cgs() / grid.dx() / 40);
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
      // Far more than a few fronts need. A source that flickers a thousand times between two reported times reaches it.
      effortLeft_(std::llround(strictness * (40.0 * grid.cells + 10.0 * grid.steps + 50'000))),
      length_(grid.dt()) {
    planFrom(0);
}

bool StepPlanner::followsGrid() const {
    return times_.front() == grid_.time(done_) && times_.back() == grid_.time(done_ + steps());
}

/// Shorter steps would be lost in the rounding of the time.
double StepPlanner::shortest() const {
    return std::max(1e-14 * grid_.dt(), 1e-12 * times_.back());
}

/// Space may grow by 1 % in a step.
double StepPlanner::longestAt(double time) const {
    return expansion_.expands() && followsFronts() ? 0.01 / expansion_.hubbleAt(expansion_.redshiftAt(time))
                                                   : grid_.duration;
}

bool StepPlanner::followsFronts() const {
    return scenario_.solver.scheme == Scheme::Exponential && effortLeft_ > 0;
}

double StepPlanner::cellsAllowed() const {
    const double way = std::min<double>(record_.change, grid_.cells);
    // A slice has no speeds or delays to measure.
    const double least = scenario_.isSlice() && !scenario_.physics.heating
                             ? std::max(cellsCrossedInASlice, grid_.cells / 32.0)
                             : mostCellsCrossed;
    return std::max(least, std::min(way / 200, mostCells_));
}

/// Above 1 the step is too long.
double StepPlanner::loadOf(const StepSums& sums, int step) const {
    return strictness_ *
           std::min(sums.largestChange[laneOf(step)] / mostChange, sums.totalChange[laneOf(step)] / cellsAllowed());
}

/// The grid's next time, or before it the next switch of a source whose pulses are longer than a few steps.
double StepPlanner::nextBreak(double time, double gridTime) const {
    const double margin = std::max(1e-9 * grid_.dt(), 1e-12 * gridTime);
    double next = gridTime;
    for (const Source& source : scenario_.sources) {
        // A source that only switches on keeps its photons, and a slice has too many to stop for each.
        const bool matters = !scenario_.isSlice() || scenario_.physics.heating || source.off;
        if (matters && followsFronts() && (!source.repeat || source.repeat->cgs() > 8 * length_)) {
            const double switched = nextSwitch(source, time + margin);
            next = switched < gridTime - margin ? std::min(next, switched) : next;
        }
    }
    return next;
}

void StepPlanner::planFrom(int step) {
    times_.resize(step + 1);
    int gridStep = done_;
    while (steps() < depth_) {
        const double time = times_.back();
        while (gridStep < grid_.steps && grid_.time(gridStep + 1) <= time) {
            ++gridStep;
        }
        if (gridStep == grid_.steps) {
            return;
        }
        const double end = nextBreak(time, grid_.time(gridStep + 1));
        const double parts = std::ceil((end - time) / std::max(std::min(length_, longestAt(time)), shortest()) - 1e-6);
        times_.push_back(parts > 1 ? time + (end - time) / parts : end);
        length_ = std::min(length_ * growth_, grid_.dt());
    }
}

StepPlanner::Verdict StepPlanner::shorten(int step, double factor, double growth) {
    if (lengthOf(step) < 2 * shortest()) {
        return Verdict::Fail;
    }
    effortLeft_ -= depth_;
    length_ = lengthOf(step) / factor;
    growth_ = growth;
    planFrom(step);
    return Verdict::Redo;
}

StepPlanner::Verdict StepPlanner::judge(const StepSums& sums) {
    for (int step = 0; step < steps(); ++step) {
        if (sums.unsolved[laneOf(step)] > 0) {
            record_.shortenedToConverge = true;
            return shorten(step, 4, 1);
        }
        if (const double load = loadOf(sums, step); followsFronts() && load > 1) {
            // A cell that has changed almost wholly may have done so far sooner. That follows a switch, and soon
            // passes.
            const bool sudden = sums.largestChange[laneOf(step)] > 0.8;
            const double crossed = sums.totalChange[laneOf(step)] / cellsAllowed();
            const double factor = sudden ? strictness_ * std::min(crossed * crossed, 1e3) : load;
            if (shorten(step, std::max(factor, load) / aim, sudden ? 1.1 : 1) == Verdict::Redo) {
                return Verdict::Redo;
            }
        }
    }
    return Verdict::Accept;
}

void StepPlanner::advance(const StepSums& sums) {
    // The greatest load per second in each half of the band, and in its last steps.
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
    effortLeft_ -= followsGrid() ? 0 : count;
    length_ = std::min(latest * grid_.dt() < 0.95 ? grid_.dt() : aim / latest, 30 * length_);
    growth_ = halves[1] > 0 ? std::clamp(std::pow(halves[0] / halves[1], 1.0 / count), 0.9, 1.15) : 1.15;
    growth_ = length_ >= grid_.dt() ? 1 : growth_;
    while (done_ < grid_.steps && grid_.time(done_ + 1) <= times_.back()) {
        ++done_;
    }
    times_ = {times_.back()};
    planFrom(0);
}

} // namespace ionfront
