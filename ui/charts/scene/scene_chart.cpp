#include "ui/charts/scene/scene_chart.h"

#include "core/editing/differences.h"
#include "core/io/csv.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"
#include "ui/charts/scene/cube_chart.h"
#include "ui/charts/scene/plane_charts.h"
#include "ui/charts/scene/scene_image.h"
#include "ui/charts/scene/scene_reader.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

/// Returns the gas of a slab or a sphere, in ascending x.
std::vector<SceneGas> gasAlongLine(const SampledRun& run, int row, const SceneScale& scale) {
    const SceneReader reader(run, row, scale);
    std::vector<SceneGas> gas;
    for (int column = 0; column < run.thinning().columns(); ++column) {
        gas.emplace_back(reader.gasAt(column)).x = run.thinning().spanOf(column).middle();
    }
    return gas;
}

std::vector<SceneStar> starsIn(const SampledRun& run, int row, const SceneScale& scale) {
    const Scenario& scenario = run.scenario();
    std::vector<SceneStar> stars;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const double brightness = scale.brightnessAt(run, row, scenario.sources[i]);
        const Point place = starPlace(scenario, i);
        if (!stars.empty() && stars.back().at == place) {
            stars.back().brightness += brightness;
        } else {
            stars.push_back({place, brightness});
        }
    }
    return stars;
}

/// Returns the longest stretch in view in which the ionised share of the gas lies in a range.
Interval longestStretch(const std::vector<SceneGas>& gas, Interval shares, Interval shown) {
    Interval longest;
    std::optional<double> start;
    for (const SceneGas& here : gas) {
        const bool inState = shown.contains(here.x) && shares.contains(here.ionised / (here.neutral + here.ionised));
        start = inState ? std::optional(start.value_or(here.x)) : std::nullopt;
        longest = start && here.x - *start > longest.size() ? Interval{*start, here.x} : longest;
    }
    return longest;
}

void labelIonisationStates(Chart& chart, const std::vector<SceneGas>& gas, Interval shown) {
    for (const auto& [shares, name] :
         {std::pair{Interval{0.9, 1}, "ionised"}, {{0.1, 0.9}, "partly ionised"}, {{0, 0.1}, "neutral"}}) {
        const Interval stretch = longestStretch(gas, shares, shown);
        const QStringList texts{QString(name) + " gas", name};
        if (!chart.square) {
            chart.labels.push_back({stretch, 0.78, texts});
        } else if (stretch.size() > 0.1 * shown.to) {
            const double radius = stretch.at(0.6);
            const double half = std::sqrt(stretch.to * stretch.to - radius * radius);
            chart.labels.push_back({{-half, half}, radius, texts});
        }
    }
}

/// Names the clumps that are in view: along the bottom of a strip, and else beneath their middles.
void labelClumps(Chart& chart, const Scenario& scenario, const CutPlane& plane) {
    constexpr std::size_t mostNamed = 6;
    const std::vector<Clump>& clumps = scenario.gas.clumps;
    const GeometryInfo& geometry = geometryOf(scenario);
    for (std::size_t i = 0; i < clumps.size() && clumps.size() <= mostNamed; ++i) {
        const double centre = clumps[i].centre.cgs();
        const double width = clumps[i].width.cgs();
        const Place place = placeOf(scenario, clumps[i]);
        const Point at = !geometry.isLine()
                             ? Point{plane.pointOf(place).x, plane.pointOf(place).y - width - 0.04 * scenario.height()}
                         : geometry.hasBubble ? Point{0, -std::max(centre, 0.15 * chart.y.range.to)}
                                              : Point{centre, -0.74};
        const QString name = geometry.hasBubble && centre > width ? "shell" : "clump";
        if (clumps[i].peak.number > 0 && liesIn(scenario, plane, place, width) && centre <= scenario.length() &&
            chart.x.range.contains(at.x) && chart.y.range.contains(at.y)) {
            const double half = chart.x.range.size() / 2;
            chart.labels.push_back(
                {{at.x - half, at.x + half}, at.y, {clumps.size() == 1 ? name : name + " " + QString::number(i + 1)}});
        }
    }
}

void addPinnedFronts(Chart& chart, const SampledRun& pinned, double time) {
    const int row = pinned.thinning().rowNearest(time);
    if (!pinned.hasRow(row) || time > pinned.scenario().duration() * (1 + 1e-9)) {
        return;
    }
    constexpr double reach = 0.55; // The labels stand above and beneath the line.
    std::vector<Point> points;
    for (const Front& front : pinned.rows[row]->summary.frontsOf(Species::Hydrogen)) {
        std::ranges::copy(chart.square ? circleOf(front.x) : std::vector<Point>{{front.x, -reach}, {front.x, reach}},
                          std::back_inserter(points));
        points.push_back(gap);
    }
    chart.add(pinnedTwin({"front", {}, {Ink::OnMap}}, points));
}

std::string sceneCsv(const SampledRun& run, int row) {
    const AxisQuantity length = lengthMeasure(run.scenario());
    CsvText text;
    for (const QString& name : {length.column, AxisQuantity::in(Unit::PerCubicCentimetre, "", "Ntot").column,
                                measureOf(run.scenario(), Field::NeutralDensity).column,
                                measureOf(run.scenario(), Field::Intensity).column}) {
        text.addText(name.toStdString());
    }
    text.endRow();
    for (int column = 0; run.hasRow(row) && column < run.thinning().columns(); ++column) {
        text.add(run.thinning().spanOf(column).middle() / length.cgs);
        text.add(static_cast<float>(run.density(row, column)));
        text.add(run.rows[row]->neutral[column]);
        text.add(run.rows[row]->light[column]);
        text.endRow();
    }
    return text.take();
}

/// Returns the scene of a slice, or of a plane through a volume. Its cells are read only when the picture is coloured,
/// on another thread.
Chart planeScene(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    const SampledRun& run = inputs.runAt(inputs.time());
    const int row = run.thinning().rowNearest(inputs.time());
    const CutPlane plane = inputs.sight().plane;
    const std::optional<Field> field = inputs.view.sceneField;
    Chart chart = planeChart(inputs, inputs.possible({{field.value_or(Field::NeutralDensity)}}));
    if (const std::optional<SampledRun>& pinned = inputs.pinned;
        pinned && pinned->sampledMesh && pinned->complete() &&
        otherStartCaveat(pinned->scenario(), inputs.scenario()).empty() &&
        inputs.time() <= pinned->scenario().duration() * (1 + 1e-9)) {
        Curve fronts = pinnedTwin({"front", {}, {Ink::OnMap}},
                                  frontsIn(*pinned->sampledMesh, pinned->thinning().rowNearest(inputs.time()), plane));
        fronts.look.stroke = Stroke::Thin; // Its pieces are too short for dashes.
        chart.add(fronts);
    }
    if (field) {
        return chart;
    }
    chart.title = (geometryOf(scenario).hasDepth() ? "The plane " + coordinateText(scenario, plane.normal, plane.depth)
                                                   : "The slice") +
                  " at " + momentText(scenario, inputs.time());
    chart.picture = true;
    chart.right.reset();
    const double margin = 0.025 * std::max(scenario.length(), scenario.height());
    chart.x.range = {-margin, scenario.length() + margin};
    chart.y.range = {-margin, scenario.height() + margin};
    const SceneScale scale = SceneScale::of(inputs);
    Scene scene{.shape = SceneShape::Plane};
    for (const Galaxy& galaxy : galaxiesOf(run, row, scale)) {
        if (liesIn(scenario, plane, galaxy.place, 0)) {
            scene.stars.push_back({plane.pointOf(galaxy.place), galaxy.brightness});
        }
    }
    for (const Source& source : run.scenario().sources) {
        if (isPlaneWave(run.scenario(), source) && plane.across() == Coordinate::X) {
            scene.waves.push_back({{positionOf(run.scenario(), source), run.scenario().height() / 2},
                                   scale.brightnessAt(run, row, source)});
        }
    }
    const std::shared_ptr<const SampledMesh> sampledMesh = run.hasRow(row) ? run.sampledMesh : nullptr;
    const PlaneCells cells(sampledMesh ? sampledMesh->mesh : Mesh(), plane);
    scene.cells = cells.mesh();
    chart.raster = {.image =
                        [=](QSize pixels, const ChartAxes& axes) {
                            Scene filled = scene;
                            if (sampledMesh) {
                                const SceneReader reader(sampledMesh->run, row, scale);
                                filled.gas.resize(cells.mesh().size());
                                std::ranges::generate(filled.gas,
                                                      [&, cell = 0]() mutable { return reader.gasAt(cells[cell++]); });
                            }
                            return sceneImage(filled, axes, pixels);
                        },
                    .slow = cells.mesh().size() > 40'000};
    return chart;
}

/// Gives a picture's scale bar a proper length, unless the scenario's lengths are comoving.
Chart withProperScaleBar(Chart chart, const PlotInputs& inputs) {
    if (chart.picture && !followsRedshift(inputs.scenario().placeUnit().unit)) {
        chart.x.measure.cgs /= inputs.scenario().expansion().scaleAt(inputs.time());
    }
    return chart;
}

Chart withNamedClumps(Chart chart, const PlotInputs& inputs) {
    if (chart.picture) {
        labelClumps(chart, inputs.scenario(), inputs.sight().plane);
    }
    return withProperScaleBar(std::move(chart), inputs);
}

Chart lineScene(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    const bool round = geometryOf(scenario).hasBubble;
    const Axis along = inputs.view.adjustments.appliedTo(xAxisOf(inputs));
    const Interval shown{along.zoomed && !round ? along.range.from : 0, along.range.to};
    const Interval across =
        round ? Interval{-shown.to, shown.to}.scaled(1.03) : Interval{shown.at(-0.05), shown.at(1.05)};
    Chart chart{.title = (round ? scenario.expands() ? "The sphere at " : "Through the sphere at " : "The slab at ") +
                         momentText(scenario, inputs.time()),
                .x = {along.measure, across},
                .y = {along.measure, round ? across : Interval{-1, 1}},
                .square = round,
                .picture = true};

    const SampledRun& run = inputs.runAt(inputs.time());
    const int row = run.thinning().rowNearest(inputs.time());
    const SceneScale scale = SceneScale::of(inputs);
    Scene scene{.shape = round ? SceneShape::Disc : SceneShape::Strip, .length = run.scenario().length()};
    if (run.hasRow(row)) {
        scene.gas = gasAlongLine(run, row, scale);
        scene.stars = starsIn(run, row, scale);
    } else {
        chart.notice = "Not computed at this time";
    }
    labelIonisationStates(chart, scene.gas, shown);
    if (inputs.pinned && inputs.pinned->scenario().domain.geometry == scenario.domain.geometry) {
        addPinnedFronts(chart, *inputs.pinned, inputs.time());
    }
    chart.raster = {.image = [scene](QSize pixels, const ChartAxes& axes) { return sceneImage(scene, axes, pixels); }};
    chart.csv = [run, row] { return sceneCsv(run, row); };
    return chart;
}

} // namespace

Point starPlace(const Scenario& scenario, std::size_t source) {
    if (!sourcesCanMove(scenario)) {
        return {};
    }
    const double x = positionOf(scenario, scenario.sources[source]);
    double above = 0;
    double together = 0;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        if (std::abs(positionOf(scenario, scenario.sources[i]) - x) < 0.03 * scenario.length()) {
            above += i < source ? 1 : 0;
            ++together;
        }
    }
    return {x, 0.8 * (1 - (2 * above + 1) / together)};
}

Chart planeSceneChart(const PlotInputs& inputs) {
    return withNamedClumps(planeScene(inputs), inputs);
}

Chart sceneChart(const PlotInputs& inputs) {
    const GeometryInfo& geometry = geometryOf(inputs.scenario());
    return geometry.isLine()     ? withNamedClumps(lineScene(inputs), inputs)
           : geometry.hasDepth() ? withProperScaleBar(cubeChart(inputs), inputs)
                                 : planeSceneChart(inputs);
}

} // namespace ionfront
