#include "core/scenario/geometry.h"

#include "core/base/lookup.h"

#include <array>
#include <cmath>
#include <numbers>

namespace ionfront {

namespace {

const GeometryInfo& infoOf(Geometry geometry) {
    using std::numbers::pi;
    static const auto geometries = std::to_array<GeometryInfo>({
        {.geometry = Geometry::Planar,
         .areaAt = [](double) { return 1.0; },
         .meanArea = [](Interval) { return 1.0; },
         .reachOf = [](double volume) { return volume; },
         .brightness = &Source::flux,
         .brightnessKey = "flux",
         .brightnessSymbol = "I",
         .brightnessSpreads = 2,
         .totalUnit = Unit::PerSquareCentimetre,
         .sourcePlaces = SourcePlaces::Anywhere,
         .exits = {{Edge::Right, "at the right edge", "emergent_right_cm2_s"},
                   {Edge::Left, "at the left edge", "emergent_left_cm2_s"}},
         .closedForm = ClosedForm::SlabFront,
         .hasSourceFunction = true,
         .hasBubble = false,
         .words = {"x", "Position of the front", "Optical depth", "Strömgren length", "Exact", "exact", "exact front"}},
        {.geometry = Geometry::Spherical,
         .areaAt = [](double r) { return 4 * pi * r * r; },
         .meanArea = [](Interval r) { return 4 * pi / 3 * (r.from * r.from + r.from * r.to + r.to * r.to); },
         .reachOf = [](double volume) { return std::cbrt(3 * volume / (4 * pi)); },
         .brightness = &Source::rate,
         .brightnessKey = "rate",
         .brightnessSymbol = "Q",
         .brightnessSpreads = 0,
         .totalUnit = Unit::None,
         .sourcePlaces = SourcePlaces::Centre,
         .exits = {{Edge::Right, "at the surface", "emergent_s"}},
         .closedForm = ClosedForm::StromgrenSphere,
         .hasSourceFunction = false,
         .hasBubble = true,
         .words = {"r", "Radius of the front", "Optical depth", "Strömgren radius", "Strömgren", "analytic growth",
                   "Strömgren growth"}},
        // Its light is that of point sources; beamOf() knows of plane waves.
        {.geometry = Geometry::Slice,
         .areaAt = [](double r) { return 4 * pi * r * r; },
         .meanArea = [](Interval r) { return 4 * pi / 3 * (r.from * r.from + r.from * r.to + r.to * r.to); },
         .reachOf = [](double volume) { return std::cbrt(3 * volume / (4 * pi)); },
         .brightness = &Source::rate,
         .brightnessKey = "rate",
         .brightnessSymbol = "Q",
         .brightnessSpreads = 0,
         .totalUnit = Unit::None,
         .sourcePlaces = SourcePlaces::Anywhere,
         .closedForm = ClosedForm::None,
         .hasSourceFunction = false,
         .hasBubble = false,
         .words = {"x", "Position of the front", "Mean optical depth", "Strömgren radius", "Exact"}},
    });
    return rowWith(geometries, &GeometryInfo::geometry, geometry);
}

} // namespace

const GeometryInfo& geometryOf(const Scenario& scenario) {
    return infoOf(scenario.domain.geometry);
}

const GeometryInfo& beamOf(const Scenario& scenario, const Source& source) {
    return scenario.isSlice() && std::holds_alternative<Edge>(source.position) ? infoOf(Geometry::Planar)
                                                                               : geometryOf(scenario);
}

} // namespace ionfront
