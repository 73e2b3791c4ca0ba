#include "ui/web/pages/view_sliders.h"

#include "core/scenario/geometry.h"
#include "ui/charts/view/field_scales.h"
#include "ui/plots/place_marker.h"
#include "ui/web/frames/frame_charts.h"

namespace ionfront {
namespace {

enum class MeshCursor : std::uint8_t { SightLine, Plane };

std::optional<double> View::* settingOf(MeshCursor cursor) {
    return cursor == MeshCursor::Plane ? &View::planeDepth : &View::sight;
}

Sight sightIn(const Setup& setup) {
    return PlotInputs{.view = setup.view}.unsolved(setup.scenario).sight();
}

/// Returns a slider that stops where the set-ups have the cursor, and at a few other places. Those of a line of sight
/// lie close to its own, where a shadow has its edges.
PageSlider sliderFor(MeshCursor cursor, const std::vector<Setup>& visited) {
    const Scenario& scenario = visited.front().scenario;
    const bool ofPlane = cursor == MeshCursor::Plane;
    const double extent = ofPlane ? scenario.length() : scenario.height();
    const auto shareIn = [&](const Setup& setup) {
        return (ofPlane ? sightIn(setup).plane.depth : sightIn(setup).height) / extent;
    };
    std::map<double, std::optional<double>> settings; // The key is a share of the extent.
    for (const Setup& setup : visited) {
        settings.emplace(shareIn(setup), setup.view.*settingOf(cursor));
    }
    const double middle = ofPlane ? 0.5 : shareIn(visited.front());
    const double spacing = ofPlane ? 0.1875 : 0.1;
    for (const int step : {-2, -1, 0, 1, 2}) {
        const double share = middle + step * spacing;
        const auto isNear = [&](const auto& known) { return std::abs(known.first - share) < spacing / 2; };
        if (Interval{0, 1}.contains(share) && std::ranges::none_of(settings, isNear)) {
            settings.emplace(share, share);
        }
    }
    const CutPlane plane = sightIn(visited.front()).plane;
    PageSlider slider{ofPlane ? "Plane" : "Line of sight"};
    for (const auto& [share, setting] : settings) {
        slider.stops.push_back({coordinateText(scenario, ofPlane ? plane.normal : plane.up(), share * extent),
                                [cursor, value = setting](Setup& setup) { setup.view.*settingOf(cursor) = value; }});
    }
    return slider;
}

PageSlider sliderForTheCube(CubeTurn own) {
    PageSlider slider{.label = "Cube", .turnsTheCube = true};
    for (const auto& [name, turn] : {std::pair{"from the side", CubeTurn{own.azimuth + 20, 0}},
                                     {"as at first", own},
                                     {"turned", {own.azimuth - 30, (3 * own.elevation + 75) / 4}},
                                     {"from above", {own.azimuth - 60, 75}}}) {
        slider.stops.push_back({name, [seen = turn](Setup& setup) { setup.view.turn = seen; }});
    }
    return slider;
}

} // namespace

std::optional<PageSlider> sliderForMovedCursor(const std::vector<Setup>& visited) {
    const Setup& start = visited.front();
    for (const MeshCursor cursor : {MeshCursor::Plane, MeshCursor::SightLine}) {
        const auto movesIt = [&](const Setup& setup) {
            return setup.view.*settingOf(cursor) != start.view.*settingOf(cursor);
        };
        const Requirement& needs = cursor == MeshCursor::Plane ? needsDepth : needsPlane;
        if (needs.metBy(start.scenario) && std::ranges::any_of(visited, movesIt)) {
            return sliderFor(cursor, visited);
        }
    }
    return std::nullopt;
}

std::optional<PageSlider> sliderToLookAround(const Setup& start, const std::vector<PlotChoice>& plots) {
    const PlotInputs inputs = PlotInputs().unsolved(start.scenario);
    const bool hasDepth = geometryOf(start.scenario).hasDepth();
    if (hasDepth && std::ranges::count(plots, PlotKind::Scene, &PlotChoice::kind) > 0) {
        return sliderForTheCube(start.view.turn);
    }
    if (showsSightLine(start.scenario, plots)) {
        return sliderFor(MeshCursor::SightLine, {start});
    }
    if (hasDepth && std::ranges::any_of(plots, [&](const PlotChoice& plot) { return showsThePlane(inputs, plot); })) {
        return sliderFor(MeshCursor::Plane, {start});
    }
    return std::nullopt;
}

} // namespace ionfront
