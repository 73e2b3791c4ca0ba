#include "core/analysis/sight_lines.h"

#include "core/analysis/plane_rows.h"

namespace ionfront {

SightLineCollector::SightLineCollector(const Scenario& scenario, const std::vector<double>& times)
    : scenario_(scenario) {
    const PlaneGrid grid = PlaneGrid::of(scenario);
    for (const double time : times) {
        lines_.push_back({time, SightLine::sourceOf(scenario, grid, grid.rowAt(usualSightHeight(scenario))),
                          std::vector<double>(scenario.domain.cells), std::vector<double>(scenario.domain.cells)});
    }
}

void SightLineCollector::add(const Band& band) {
    const Grid& grid = band.grid;
    for (SightLine& line : lines_) {
        const auto stepOf = [&](int cell) {
            const long done = std::lround(SightLine::timeIn(scenario_, line.time, grid.centre(cell)) / grid.dt());
            return static_cast<int>(std::min<long>(done, grid.steps)) - 1 - band.firstStep;
        };
        const int first = band.firstStep == 0 ? -1 : 0;
        for (int cell = 0; cell < grid.cells && stepOf(cell) < band.steps && stepOf(grid.cells - 1) >= first; ++cell) {
            if (const int step = stepOf(cell); step >= first) {
                line.neutral[cell] = band.density[cell] * band.neutralFraction(step)[cell];
                line.temperature[cell] = step >= 0 && band.has(Recorded::Temperature)
                                             ? band.of(Recorded::Temperature, step)[cell]
                                             : initialValue(scenario_, Recorded::Temperature, grid.spanOf(cell));
            }
        }
    }
}

void SightLineCollector::add(const Plane& plane) {
    const int first = plane.cells.rowAt(usualSightHeight(scenario_)) * plane.cells.columns;
    const std::vector<double>& temperature = plane.of(Recorded::Temperature);
    for (SightLine& line : lines_) {
        for (int cell = 0; std::lround(line.time / plane.grid.dt()) == plane.stepsDone && cell < plane.cells.columns;
             ++cell) {
            line.neutral[cell] = plane.density[first + cell] * plane.of(Recorded::NeutralFraction)[first + cell];
            line.temperature[cell] = temperature.empty() ? scenario_.gas.temperature.cgs() : temperature[first + cell];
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
    SightLine line{time,
                   SightLine::sourceOf(scenario, run.planes ? run.planes->grid : PlaneGrid(), run.runInfo->sightRow)};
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
