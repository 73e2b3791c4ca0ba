#include "ui/dialogs/simulation_preview.h"

#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/map_image.h"
#include "ui/common/wording.h"

#include <numeric>

namespace ionfront {
namespace {

/// Returns the density over its mean, averaged along z, on the grid of the file.
ValueGrid projectedGas(const Scenario& scenario) {
    const Cube& cube = scenario.gas.cube;
    const Matrix& plane = scenario.gas.plane;
    const bool deep = geometryOf(scenario).hasDepth();
    const int columns = std::max(deep ? cube.sides()[0] : plane.columns(), 1);
    const int rows = std::max(deep ? cube.sides()[1] : plane.rows(), 1);
    std::vector<double> sums(static_cast<std::size_t>(columns) * rows);
    for (std::size_t cell = 0; deep && cell < cube.values().size(); ++cell) {
        sums[cell % sums.size()] += cube.values()[cell];
    }
    for (int row = 0; !deep && row < plane.rows(); ++row) {
        std::ranges::copy(plane.row(row), sums.begin() + row * columns);
    }
    const double mean = std::accumulate(sums.begin(), sums.end(), 0.0) / static_cast<double>(sums.size());
    Samples values(sums.size());
    std::ranges::transform(sums, values.begin(),
                           [mean](double sum) { return static_cast<float>(mean > 0 ? sum / mean : 1); });
    const auto indexAmong = [](int count, double length) {
        return [=](double place) {
            return place >= 0 && place < length ? static_cast<int>(place / length * count * (1 - 1e-12)) : -1;
        };
    };
    return {values, columns, indexAmong(columns, scenario.length()), indexAmong(rows, scenario.height())};
}

/// Returns a range of colours that a few empty or very dense cells do not stretch.
Interval colourRangeOf(Samples values) {
    std::ranges::sort(values);
    const auto at = [&values](double share) {
        return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
    };
    return {std::clamp<double>(at(0.01), 0.01, 0.95), std::max<double>(at(0.999), 1.05)};
}

void addBrightestSources(Chart& chart, const Scenario& scenario) {
    constexpr std::size_t mostShown = 60;
    Curve curve{.name = "sources", .look = {Ink::Light, Stroke::Points, Marker::Circle}, .legend = Legend::Unlisted};
    std::size_t all = 0;
    for (const Source& source : scenario.sources) {
        const std::span<const SourceCatalogue::Entry> entries = source.catalogue.entries();
        if (const std::optional<Place> place = placeOf(scenario, source)) {
            curve.points.push_back({place->x, place->y});
            ++all;
        } else if (usesCatalogue(scenario, source)) {
            for (const SourceCatalogue::Entry& entry : entries.first(std::min(entries.size(), mostShown))) {
                curve.points.push_back(CutPlane().pointOf(placeOf(entry, catalogueLength(scenario, source))));
            }
            all += entries.size();
        }
    }
    if (all > 0) {
        chart.title += all == 1 ? QString(", and the source")
                       : all == curve.points.size()
                           ? QString(", and the sources")
                           : QString(", and the %1 brightest sources").arg(curve.points.size());
    }
    chart.add(curve);
}

} // namespace

Chart previewOfSimulation(const ImportedSimulation& simulation) {
    const Scenario& scenario = simulation.scenario;
    const auto axisAlong = [&](const QString& name, double length) {
        return Axis{simulation.lacking == Lacking::Size ? AxisQuantity{name + " / box", "", name, scenario.length()}
                                                        : AxisQuantity::like(scenario.placeUnit(), name, name),
                    {0, length}};
    };
    Chart chart{.x = axisAlong("x", scenario.length())};
    if (geometryOf(scenario).isLine()) {
        const Quantity unit = scenario.gas.tableUnit.value_or(scenario.gas.ambient);
        std::vector<Point> points;
        for (const Point point : scenario.gas.table.points()) {
            points.push_back({point.x * scenario.gas.tableLengthUnit.cgs(), point.y * unit.cgs()});
        }
        chart.title = "The gas along the line";
        chart.add({"gas", points, {Ink::Gas, Stroke::Solid, Marker::None, Fill::Tint}, Legend::Unlisted});
        fitDecades(chart, AxisQuantity::like(unit, "N", "Ntot"), 6);
        return chart;
    }
    const auto grid = std::make_shared<const ValueGrid>(projectedGas(scenario));
    chart.title = geometryOf(scenario).hasDepth() ? "Density over its mean, along z" : "Density over its mean";
    chart.y = axisAlong("y", scenario.height());
    chart.right = Axis{{"N / mean", "", "overdensity"}, colourRangeOf(grid->values), Scale::Logarithmic};
    chart.square = true;
    chart.raster = {
        Colours::Viridis,
        [grid](QSize pixels, const ChartAxes& axes) { return gridImage(*grid, Colours::Viridis, axes, pixels); },
        [grid](Point at) { return grid->valueAt(at); }};
    addBrightestSources(chart, scenario);
    return chart;
}

} // namespace ionfront
