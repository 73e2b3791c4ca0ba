#include "core/analysis/sampling/sight_lines.h"

namespace ionfront {

SightLineCollector::SightLineCollector(const Scenario& scenario, const std::vector<double>& times)
    : scenario_(scenario), row_(Mesh::of(scenario).rowAt(usualSightHeight(scenario))) {
    for (const double time : times) {
        lines_.push_back({time, SightLine::sourceOf(scenario, Mesh::of(scenario), row_)});
    }
}

void SightLineCollector::observe(const ReportedTimes& times) {
    for (const Snapshot& snapshot : times.snapshots) {
        const Grid& grid = snapshot.grid;
        for (SightLine& line : lines_) {
            // The light meets the cells in the order of x, so each line grows at its end.
            for (auto column = static_cast<int>(line.neutral.size()); column < grid.cells; ++column) {
                const double time = SightLine::timeIn(scenario_, line.time, grid.centre(column));
                if (std::lround(time / grid.dt()) > snapshot.stepsDone && !snapshot.isLast()) {
                    break;
                }
                const int cell = row_ * grid.cells + column;
                line.neutral.push_back(snapshot.density[cell] * snapshot.of(Recorded::NeutralFraction)[cell]);
                line.temperature.push_back(snapshot.has(Recorded::Temperature)
                                               ? snapshot.of(Recorded::Temperature)[cell]
                                               : scenario_.gas.temperature.cgs());
            }
        }
    }
}

std::variant<SightLine, NoSightLine> sightLineOf(const SampledRun& run, double time) {
    const Scenario& scenario = run.scenario();
    const Thinning& thinning = run.thinning();
    if (!scenario.expands() || thinning.cellsPerColumn() > 1) {
        return scenario.expands() ? NoSightLine::Thinned : NoSightLine::NoRedshift;
    }
    if (time > SightLine::latestTime(scenario) + thinning.grid().dt() / 2) {
        return NoSightLine::LightStillInside;
    }
    SightLine line{
        time, SightLine::sourceOf(scenario, run.sampledMesh ? run.sampledMesh->mesh : Mesh(), run.runInfo->sightRow)};
    for (int cell = 0; cell < thinning.columns(); ++cell) {
        const int row = thinning.rowNearest(SightLine::timeIn(scenario, time, thinning.grid().centre(cell)));
        if (!run.hasRow(row)) {
            return NoSightLine::NotComputed;
        }
        const Row& kept = *run.rows[row];
        line.neutral.push_back(kept.neutral[cell] / kept.epoch.dilution);
        line.temperature.push_back(kept.temperature.empty() ? scenario.gas.temperature.cgs() : kept.temperature[cell]);
    }
    return line;
}

} // namespace ionfront
