#include "core/analysis/accuracy.h"

#include "core/analysis/history.h"
#include "core/base/limits.h"
#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"
#include "core/solver/march.h"

namespace ionfront {
namespace {

constexpr int snapshotCount = 10;

struct Snapshot {
    StepSummary summary;
    std::vector<double> fraction; ///< by coarse cell
};

/// `ratio` cells and steps make one of the coarse grid.
std::vector<Snapshot> snapshotsOf(Scenario scenario, const Grid& coarse, int ratio, Interval progress,
                                  const JobControl& control) {
    scenario.domain.cells = coarse.cells * ratio;
    scenario.domain.steps = coarse.steps * ratio;
    const int interval = (coarse.steps + snapshotCount - 1) / snapshotCount * ratio;
    std::vector<Snapshot> snapshots;
    March march(scenario);
    HistoryRecorder history(scenario);
    while (const Band* const band = march.next(control.stop)) {
        const std::span<const StepSummary> summaries = std::span(history.add(*band)).last(band->steps);
        for (int step = 0; step < band->steps; ++step) {
            if ((band->grid.steps - band->firstStep - step - 1) % interval != 0) {
                continue;
            }
            Snapshot& snapshot = snapshots.emplace_back(summaries[step]);
            for (int first = 0; first < band->grid.cells; first += ratio) {
                double neutral = 0;
                double all = 0;
                for (int cell = first; cell < first + ratio; ++cell) {
                    const double atoms = band->density[cell] * geometryOf(scenario).meanArea(band->grid.spanOf(cell));
                    neutral += atoms * band->neutralFraction(step)[cell];
                    all += atoms;
                }
                snapshot.fraction.push_back(all > 0 ? neutral / all : 0);
            }
        }
        control.progress(progress.at(band->timeAfter(band->steps - 1) / band->grid.duration));
    }
    return snapshots;
}

double relativeChange(double from, double to) {
    return from == to ? 0 : std::abs(to - from) / std::max(from, to);
}

} // namespace

AccuracyCheck checkAccuracy(const Scenario& scenario, const JobControl& control) {
    Grid coarse = Grid::of(scenario);
    coarse.cells /= 2 * coarse.cells > mostCells(scenario) ? 2 : 1;
    coarse.steps /= 2 * coarse.steps > limits::steps ? 2 : 1;
    AccuracyCheck check{coarse, {2 * coarse.cells, 2 * coarse.steps, coarse.length, coarse.duration}};
    const std::vector<Snapshot> before = snapshotsOf(scenario, coarse, 1, {0, 0.2}, control);
    const std::vector<Snapshot> after = snapshotsOf(scenario, coarse, 2, {0.2, 1}, control);
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
        for (int cell = 0; cell < coarse.cells; ++cell) {
            check.fraction = std::max(check.fraction, std::abs(before[i].fraction[cell] - after[i].fraction[cell]));
        }
        check.column =
            std::max(check.column, relativeChange(before[i].summary.neutralColumn, after[i].summary.neutralColumn));
        if (before[i].summary.firstFront() && after[i].summary.firstFront()) {
            check.front = std::max(check.front.value_or(0),
                                   relativeChange(*before[i].summary.firstFront(), *after[i].summary.firstFront()));
        }
    }
    return check;
}

} // namespace ionfront
