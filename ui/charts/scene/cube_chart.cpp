#include "ui/charts/scene/cube_chart.h"

#include "core/io/csv.h"
#include "ui/charts/scene/cube_image.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"

namespace ionfront {

namespace {

/// Names each axis beside the edge along it that lies lowest in the picture, or for z furthest left, with the way in
/// which it rises.
std::vector<Label> namesOfAxes(const CubeCamera& camera, double side) {
    std::vector<Label> labels;
    for (const Coordinate axis : coordinates) {
        const auto along = static_cast<int>(axis);
        std::vector<QVector3D> middles(4);
        for (int edge = 0; edge < 4; ++edge) {
            middles[edge][along] = 0.8F;
            middles[edge][(along + 1) % 3] = edge % 2 == 0 ? -0.05F : 1.05F;
            middles[edge][(along + 2) % 3] = edge < 2 ? -0.05F : 1.05F;
        }
        const Point at = camera.pictureOf(std::ranges::min(middles, {}, [&](QVector3D middle) {
            return axis == Coordinate::Z ? camera.pictureOf(middle).x : camera.pictureOf(middle).y;
        }));
        labels.push_back({Interval{at.x - 1, at.x + 1}.scaled(side), at.y * side, {qt(nameOf(axis))}});
    }
    return labels;
}

bool isCrowded(const Scenario& scenario) {
    constexpr std::size_t few = 64;
    return std::ranges::any_of(scenario.sources, [&scenario](const Source& source) {
        return followsHaloes(scenario, source) || source.catalogue.entries().size() > few;
    });
}

std::string cubeCsv(const SampledRun& run, int row) {
    const Scenario& scenario = run.scenario();
    CsvText text;
    for (const Coordinate axis : coordinates) {
        text.addText(lengthMeasure(scenario, axis).column.toStdString());
    }
    text.addText(AxisQuantity::in(Unit::PerCubicCentimetre, "", "Ntot").column.toStdString());
    text.addText(measureOf(scenario, Field::NeutralDensity).column.toStdString());
    text.endRow();
    const double unit = lengthMeasure(scenario).cgs;
    for (int cell = 0; run.hasRow(row) && cell < run.sampledMesh->mesh.size(); ++cell) {
        for (const Coordinate axis : coordinates) {
            text.add(run.sampledMesh->mesh.placeOf(cell)[axis] / unit);
        }
        text.add(static_cast<float>(run.sampledMesh->run.density(row, cell)));
        text.add(run.sampledMesh->run.rows[row]->neutral[cell]);
        text.endRow();
    }
    return text.take();
}

} // namespace

Chart cubeChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    const SampledRun& run = inputs.runAt(inputs.time());
    const int row = run.thinning().rowNearest(inputs.time());
    const SceneScale scale = SceneScale::of(inputs);
    CubeScene scene{.camera = CubeCamera(inputs.view.turn),
                    .side = scenario.length(),
                    .galaxies = galaxiesOf(run, row, scale),
                    .crowded = isCrowded(scenario),
                    .detail = inputs.turning ? CubeDetail::Draft : CubeDetail::Full};
    for (Galaxy& galaxy : scene.galaxies) {
        std::ranges::for_each(coordinates, [&](Coordinate axis) { galaxy.place[axis] /= run.scenario().length(); });
    }
    const Axis across{lengthMeasure(scenario), Interval{-CubeCamera::reach, CubeCamera::reach}.scaled(scene.side)};
    return {.title = "The volume at " + momentText(scenario, inputs.time()),
            .x = across,
            .y = across,
            .raster = Raster{.image =
                                 [scene, scale, row, sampledMesh = run.hasRow(row) ? run.sampledMesh : nullptr](
                                     QSize pixels, const ChartAxes& axes) {
                                     CubeScene filled = scene;
                                     filled.voxels = sampledMesh ? Voxels::of(*sampledMesh, row, scale) : nullptr;
                                     return cubeImage(filled, axes, pixels);
                                 },
                             .slow = !inputs.turning},
            .labels = namesOfAxes(scene.camera, scene.side),
            .notice = run.hasRow(row) ? "" : "Not computed at this time",
            .square = true,
            .picture = true,
            .inPerspective = true,
            .csv = [run, row] { return cubeCsv(run, row); }};
}

} // namespace ionfront
