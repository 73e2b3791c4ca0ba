#include "core/analysis/sampling/mesh_cuts.h"

namespace ionfront {
namespace {

Samples lineOf(const Samples& plane, const Mesh& grid, int row) {
    const auto first = static_cast<std::ptrdiff_t>(row) * grid.columns;
    return plane.empty() ? Samples() : Samples(plane.begin() + first, plane.begin() + first + grid.columns);
}

} // namespace

SampledRun cutAlongRow(SampledRun run, std::size_t times, int sightRow) {
    const SampledMesh& sampledMesh = *run.sampledMesh;
    RunInfo whole = *sampledMesh.run.runInfo;
    whole.density = lineOf(whole.density, sampledMesh.mesh, sightRow);
    whole.sightRow = sightRow;
    run.runInfo = std::make_shared<const RunInfo>(std::move(whole));
    run.rows.clear();
    std::vector<FrontTracker> trackers(allSpecies.begin(), allSpecies.end());
    for (const std::shared_ptr<const Row>& plane : std::span(sampledMesh.run.rows).first(times)) {
        Row row{plane->summary, plane->epoch};
        for (Samples Row::* const field : {&Row::neutral, &Row::rateOfChange, &Row::light, &Row::photoRate,
                                           &Row::temperature, &Row::heliumI, &Row::heliumII, &Row::heliumIII}) {
            row.*field = lineOf(*plane.*field, sampledMesh.mesh, sightRow);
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

SampledRun cutAlong(SampledRun run, double y) {
    const int row = run.sampledMesh ? run.sampledMesh->mesh.rowAt(y) : run.runInfo->sightRow;
    const std::size_t times = run.rows.size();
    return row == run.runInfo->sightRow ? run : cutAlongRow(std::move(run), times, row);
}

} // namespace ionfront
