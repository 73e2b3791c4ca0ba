#include "core/scenario/geometry.h"

#include "core/base/limits.h"
#include "core/base/lookup.h"

#include <array>
#include <cmath>
#include <numbers>

namespace ionfront {

namespace {

double sphereArea(double r) {
    return 4 * std::numbers::pi * r * r;
}

double meanShellArea(Interval r) {
    return 4 * std::numbers::pi / 3 * (r.from * r.from + r.from * r.to + r.to * r.to);
}

double sphereRadius(double volume) {
    return std::cbrt(3 * volume / (4 * std::numbers::pi));
}

} // namespace

const GeometryInfo& info(Geometry geometry) {
    static const auto geometries = std::to_array<GeometryInfo>({
        {.geometry = Geometry::Slab,
         .dimensions = 1,
         .mostSteps = limits::steps,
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
         .hasFronts = true,
         .hasBudget = true,
         .hasLightSpeed = true,
         .hasGroupLight = true,
         .hasVolume = true,
         .hasSourceFunction = true,
         .words = {"slab", "x", "Position of the front", "Optical depth", "Strömgren length", "Exact", "exact",
                   "exact front"}},
        {.geometry = Geometry::Sphere,
         .dimensions = 1,
         .mostSteps = limits::steps,
         .areaAt = sphereArea,
         .meanArea = meanShellArea,
         .reachOf = sphereRadius,
         .brightness = &Source::rate,
         .brightnessKey = "rate",
         .brightnessSymbol = "Q",
         .brightnessSpreads = 0,
         .totalUnit = Unit::None,
         .sourcePlaces = SourcePlaces::Centre,
         .exits = {{Edge::Right, "at the surface", "emergent_s"}},
         .closedForm = ClosedForm::StromgrenSphere,
         .hasFronts = true,
         .hasBudget = true,
         .hasLightSpeed = true,
         .hasGroupLight = true,
         .hasVolume = true,
         .hasBubble = true,
         .words = {"sphere", "r", "Radius of the front", "Optical depth", "Strömgren radius", "Strömgren",
                   "analytic growth", "Strömgren growth"}},
        // The light described here is that of point sources. beamOf() also knows of plane waves.
        {.geometry = Geometry::Slice,
         .dimensions = 2,
         .mostSteps = limits::meshSteps,
         .areaAt = sphereArea,
         .meanArea = meanShellArea,
         .reachOf = sphereRadius,
         .brightness = &Source::rate,
         .brightnessKey = "rate",
         .brightnessSymbol = "Q",
         .brightnessSpreads = 0,
         .totalUnit = Unit::None,
         .sourcePlaces = SourcePlaces::Anywhere,
         .closedForm = ClosedForm::None,
         .words = {"slice", "x", "Position of the front", "Mean optical depth", "Strömgren radius", "Exact", "", "",
                   "plane", "area"}},
        {.geometry = Geometry::Volume,
         .dimensions = 3,
         .mostSteps = limits::meshSteps,
         .areaAt = sphereArea,
         .meanArea = meanShellArea,
         .reachOf = sphereRadius,
         .brightness = &Source::rate,
         .brightnessKey = "rate",
         .brightnessSymbol = "Q",
         .brightnessSpreads = 0,
         .totalUnit = Unit::None,
         .sourcePlaces = SourcePlaces::Anywhere,
         .closedForm = ClosedForm::None,
         .hasBudget = true,
         .hasVolume = true,
         .words = {"volume", "x", "Position of the front", "Mean optical depth", "Strömgren radius", "Exact", "", "",
                   "volume", "volume"}},
    });
    return rowWith(geometries, &GeometryInfo::geometry, geometry);
}

const GeometryInfo& geometryOf(const Scenario& scenario) {
    return info(scenario.domain.geometry);
}

bool usesCatalogue(const Scenario& scenario, const Source& source) {
    return !source.catalogue.empty() && geometryOf(scenario).hasDepth();
}

bool followsHaloes(const Scenario& scenario, const Source& source) {
    return source.starFormation == StarFormation::Haloes && source.catalogue.empty() && geometryOf(scenario).hasDepth();
}

bool isSpreadOut(const Scenario& scenario, const Source& source) {
    return usesCatalogue(scenario, source) || followsHaloes(scenario, source);
}

bool isPlaneWave(const Scenario& scenario, const Source& source) {
    return !geometryOf(scenario).isLine() && std::holds_alternative<Edge>(source.position) &&
           !isSpreadOut(scenario, source);
}

const GeometryInfo& beamOf(const Scenario& scenario, const Source& source) {
    return isPlaneWave(scenario, source) ? info(Geometry::Slab) : geometryOf(scenario);
}

} // namespace ionfront
