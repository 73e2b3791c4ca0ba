#include "core/analysis/sampling/mesh_cuts.h"

namespace ionfront {
namespace {

Samples samplesAlong(const Samples& all, CellLine cells) {
    Samples line(all.empty() ? 0 : cells.size);
    std::ranges::generate(line, [&, index = 0]() mutable { return all[cells[index++]]; });
    return line;
}

} // namespace

SampledRun cutAlongCells(SampledRun run, std::size_t times, CellLine cells) {
    const SampledMesh& sampledMesh = *run.sampledMesh;
    const RunInfo& whole = *sampledMesh.run.runInfo;
    run.runInfo = std::make_shared<const RunInfo>(RunInfo{.scenario = whole.scenario,
                                                          .thinning = whole.thinning,
                                                          .groups = whole.groups,
                                                          .density = samplesAlong(whole.density, cells),
                                                          .densest = whole.densest,
                                                          .meanDensity = whole.meanDensity,
                                                          .densestCells = whole.densestCells,
                                                          .sightCells = cells});
    run.rows.clear();
    std::vector<FrontTracker> trackers(allSpecies.begin(), allSpecies.end());
    for (const std::shared_ptr<const Row>& plane : std::span(sampledMesh.run.rows).first(times)) {
        Row row{.summary = plane->summary, .epoch = plane->epoch, .statistics = plane->statistics};
        for (Samples Row::* const field : {&Row::neutral, &Row::rateOfChange, &Row::light, &Row::photoRate,
                                           &Row::temperature, &Row::heliumI, &Row::heliumII, &Row::heliumIII}) {
            row.*field = samplesAlong(*plane.*field, cells);
        }
        Samples fractions(row.neutral.size());
        std::ranges::transform(
            row.neutral, run.runInfo->density, fractions.begin(),
            [&row](float neutral, float density) { return density > 0 ? neutral / density / row.epoch.dilution : 0; });
        const std::array bySpecies{&fractions, &row.heliumI, &row.heliumIII};
        for (std::size_t i = 0; i < trackers.size(); ++i) {
            row.summary.fronts.at(i) = trackers[i].advance(run.thinning().grid(), *bySpecies.at(i));
        }
        run.rows.push_back(std::make_shared<const Row>(std::move(row)));
    }
    return run;
}

double ionisedShareOf(const SampledMesh& sampledMesh, int row, const CutPlane& plane) {
    const PlaneCells cells(sampledMesh.mesh, plane);
    double neutral = 0;
    for (int cell = 0; cell < cells.mesh().size(); ++cell) {
        neutral += sampledMesh.neutralFraction(row, cells[cell]);
    }
    return 1 - neutral / cells.mesh().size();
}

SampledRun cutAlong(SampledRun run, const Sight& sight) {
    if (!run.sampledMesh) {
        return run;
    }
    const CellLine cells = run.sampledMesh->mesh.cellsAlong(sight);
    const std::size_t times = run.rows.size();
    return cells == run.runInfo->sightCells ? run : cutAlongCells(std::move(run), times, cells);
}

} // namespace ionfront
