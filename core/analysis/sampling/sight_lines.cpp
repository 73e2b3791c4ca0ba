#include "core/analysis/sampling/sight_lines.h"

#include "core/scenario/cosmology.h"

namespace ionfront {

namespace {

/// Returns the history that the gas beyond the domain follows, once the run has ended.
std::shared_ptr<const Table> historyBeyond(const Scenario& scenario, const StepSummary& end) {
    return standsForTheUniverse(scenario) && end.reionisation ? end.reionisation->history : nullptr;
}

} // namespace

SightLineCollector::SightLineCollector(const Scenario& scenario, const std::vector<double>& times)
    : scenario_(scenario), paths_(scenario), cells_(Mesh::of(scenario).cellsAlong(usualSight(scenario))) {
    for (const double time : times) {
        lines_.push_back({time, SightLine::sourceOf(scenario, Mesh::of(scenario), cells_)});
    }
}

void SightLineCollector::observe(const ReportedTimes& times) {
    for (const Snapshot& snapshot : times.snapshots) {
        const Grid& grid = snapshot.grid;
        const bool onCone = !snapshot.neutralOnLightCone.empty();
        const StridedValues neutral = onCone ? snapshot.neutralOnLightCone : snapshot.of(Recorded::NeutralFraction);
        const StridedValues temperature = onCone ? snapshot.temperatureOnLightCone : snapshot.of(Recorded::Temperature);
        for (SightLine& line : lines_) {
            // The light meets the cells in the order of x, so each line grows at its end.
            for (auto column = static_cast<int>(line.neutral.size()); column < grid.cells; ++column) {
                const double time =
                    onCone ? line.time : paths_.arrival(line.time, std::max(grid.centre(column) - line.source, 0.0));
                if (std::lround(time / grid.dt()) > snapshot.stepsDone && !snapshot.isLast()) {
                    break;
                }
                const int cell = cells_[column];
                line.neutral.push_back(snapshot.density[cell] * neutral[cell]);
                line.temperature.push_back(temperature.empty() ? scenario_.gas.temperature.cgs() : temperature[cell]);
            }
        }
    }
    for (SightLine& line : lines_) {
        line.history = historyBeyond(scenario_, times.summaries.back());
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
        time, SightLine::sourceOf(scenario, run.sampledMesh ? run.sampledMesh->mesh : Mesh(), run.runInfo->sightCells)};
    if (!run.hasRow(0) || (standsForTheUniverse(scenario) && !run.complete())) {
        return NoSightLine::NotComputed;
    }
    line.history = historyBeyond(scenario, run.rows.back()->summary);
    const LightPaths paths(scenario);
    const bool onCone = !run.rows.front()->neutralOnLightCone.empty();
    for (int cell = 0; cell < thinning.columns(); ++cell) {
        const int row = thinning.rowNearest(
            onCone ? time : paths.arrival(time, std::max(thinning.grid().centre(cell) - line.source, 0.0)));
        if (!run.hasRow(row)) {
            return NoSightLine::NotComputed;
        }
        const Row& kept = *run.rows[row];
        const Samples& temperature = onCone ? kept.temperatureOnLightCone : kept.temperature;
        line.neutral.push_back(onCone ? kept.neutralOnLightCone[cell] * run.runInfo->density[cell]
                                      : kept.neutral[cell] / kept.epoch.dilution);
        line.temperature.push_back(temperature.empty() ? scenario.gas.temperature.cgs() : temperature[cell]);
    }
    return line;
}

} // namespace ionfront
