#include "ui/charts/scene/scene_reader.h"

#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"

namespace ionfront {

namespace {

/// Adds the densest cells as galaxies. More of them show as more stars form.
void addGalaxiesInHaloes(std::vector<Galaxy>& galaxies, const SampledRun& run, int row, const Source& source) {
    if (row == 0 || !run.hasRow(row) || peakBrightness(run.scenario(), source) == 0) {
        return;
    }
    const double share =
        meanBrightness(run.scenario(), source, {run.thinning().timeOf(row - 1), run.thinning().timeOf(row)}) /
        peakBrightness(run.scenario(), source);
    const std::vector<int>& cells = run.runInfo->densestCells;
    for (int rank = 0; rank < std::ssize(cells) && rank + 1 <= 200 * share; ++rank) {
        galaxies.push_back({run.sampledMesh->mesh.placeOf(cells[rank]), 3 * share / std::sqrt(rank + 1)});
    }
}

} // namespace

SceneScale SceneScale::of(const PlotInputs& inputs) {
    const Scenario& other = inputs.reference ? *inputs.reference
                            : inputs.pinned  ? inputs.pinned->scenario()
                                             : inputs.scenario();
    const bool alike = other.domain.geometry == inputs.scenario().domain.geometry &&
                       other.cosmology.redshift == inputs.scenario().cosmology.redshift &&
                       other.gas.cube.file == inputs.scenario().gas.cube.file;
    const Scenario& scenario = alike ? other : inputs.scenario();
    const bool byAmbient =
        !geometryOf(scenario).isLine() && scenario.gas.ambient.cgs() > importedDensities(scenario).mean;
    SceneScale scale{.density = byAmbient ? scenario.gas.ambient.cgs() : typicalDensity(scenario),
                     .distance = scenario.length() / 4};
    for (const Source& source : scenario.sources) {
        scale.flux = std::max(scale.flux,
                              peakBrightness(scenario, source) * fluxPerBrightness(scenario, source, scale.distance));
    }
    scale.density = scale.density > 0 ? scale.density : Gas().ambient.cgs();
    scale.flux = scale.flux > 0
                     ? scale.flux
                     : brightnessOf(scenario, Source{}).cgs() * fluxPerBrightness(scenario, Source{}, scale.distance);
    return scale;
}

double SceneScale::brightnessAt(const SampledRun& run, int row, const Source& source) const {
    const Scenario& scenario = run.scenario();
    const Interval step{run.thinning().timeOf(std::max(row - 1, 0)), run.thinning().timeOf(row)};
    return row > 0 && run.hasRow(row) ? meanBrightness(scenario, source, step) * brightestShare(scenario, source) /
                                            beamOf(scenario, source).areaAt(distance) / flux
                                      : 0;
}

SceneReader::SceneReader(const SampledRun& run, int row, const SceneScale& scale)
    : row_(*run.rows[row]),
      density_(run.runInfo->density),
      perDensity_(1 / scale.density),
      perNeutral_(perDensity_ / row_.epoch.dilution),
      perLight_(row > 0 ? 1 / (std::pow(row_.epoch.dilution, (2 - geometryOf(run.scenario()).brightnessSpreads) / 3.0) *
                               scale.flux)
                        : 0) {}

std::vector<Galaxy> galaxiesOf(const SampledRun& run, int row, const SceneScale& scale) {
    constexpr std::size_t mostOfACatalogue = 100;
    const Scenario& scenario = run.scenario();
    const Interval box{0, scenario.length()};
    std::vector<Galaxy> galaxies;
    for (const Source& source : scenario.sources) {
        const double brightness = scale.brightnessAt(run, row, source);
        if (const std::optional<Place> place = placeOf(scenario, source)) {
            galaxies.push_back({*place, brightness});
        }
        if (followsHaloes(scenario, source)) {
            addGalaxiesInHaloes(galaxies, run, row, source);
        }
        const std::span entries = source.catalogue.entries();
        for (std::size_t i = 0;
             usesCatalogue(scenario, source) && brightness > 0 && i < std::min(entries.size(), mostOfACatalogue); ++i) {
            Place place = placeOf(entries[i], catalogueLength(scenario, source));
            for (const Coordinate axis : coordinates) {
                place[axis] = box.middle() + offsetBetween(scenario, box.middle(), place[axis]);
            }
            if (box.contains(place.x) && box.contains(place.y) && box.contains(place.z) && entries[i].rate > 0) {
                galaxies.push_back({place, brightness * entries[i].rate / entries.front().rate});
            }
        }
    }
    return galaxies;
}

bool liesIn(const Scenario& scenario, const CutPlane& plane, Place place, double radius) {
    const double margin = std::max(1.0 / scenario.domain.cells, 0.02) * scenario.length();
    return !geometryOf(scenario).hasDepth() ||
           std::abs(offsetBetween(scenario, plane.depth, place[plane.normal])) <= radius + margin;
}

} // namespace ionfront
