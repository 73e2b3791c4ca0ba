#include "core/scenario/place.h"

#include "core/scenario/geometry.h"

#include <cmath>

namespace ionfront {

namespace {

Place placeFrom(const Scenario& scenario, Quantity x, const std::optional<Quantity>& y,
                const std::optional<Quantity>& z) {
    return {x.cgs(), y ? y->cgs() : scenario.height() / 2, z ? z->cgs() : scenario.length() / 2};
}

} // namespace

Place placeOf(const Scenario& scenario, const Clump& clump) {
    return placeFrom(scenario, clump.centre, clump.y, clump.z);
}

std::optional<Place> placeOf(const Scenario& scenario, const Source& source) {
    const auto* const x = std::get_if<Quantity>(&source.position);
    return x != nullptr && !isSpreadOut(scenario, source) ? std::optional(placeFrom(scenario, *x, source.y, source.z))
                                                          : std::nullopt;
}

double catalogueLength(const Scenario& scenario, const Source& source) {
    return source.catalogueUnit.value_or(scenario.domain.length).cgs();
}

void setCoordinate(Clump& clump, Coordinate along, Quantity value) {
    if (along == Coordinate::X) {
        clump.centre = value;
    } else {
        (along == Coordinate::Y ? clump.y : clump.z) = value;
    }
}

void setCoordinate(Source& source, Coordinate along, Quantity value) {
    if (along == Coordinate::X) {
        source.position = value;
    } else {
        (along == Coordinate::Y ? source.y : source.z) = value;
    }
}

std::span<const Coordinate> axesOf(const Scenario& scenario) {
    return std::span(coordinates).first(geometryOf(scenario).dimensions);
}

double extentOf(const Scenario& scenario, Coordinate along) {
    return along == Coordinate::Y ? scenario.height() : scenario.length();
}

bool isPeriodic(const Scenario& scenario) {
    return scenario.domain.periodic && geometryOf(scenario).hasDepth();
}

double offsetBetween(const Scenario& scenario, double from, double to) {
    return isPeriodic(scenario) ? std::remainder(to - from, scenario.length()) : to - from;
}

double distanceBetween(const Scenario& scenario, Place from, Place to) {
    const auto along = [&](Coordinate axis) { return offsetBetween(scenario, from[axis], to[axis]); };
    const double inPlane = std::hypot(along(Coordinate::X), along(Coordinate::Y));
    return geometryOf(scenario).hasDepth() ? std::hypot(inPlane, along(Coordinate::Z)) : inPlane;
}

Sight usualSight(const Scenario& scenario, Coordinate normal) {
    const auto isPoint = [&scenario](const Source& source) { return placeOf(scenario, source).has_value(); };
    const auto first = std::ranges::find_if(scenario.sources, isPoint);
    const Place middle{scenario.length() / 2, scenario.height() / 2, scenario.length() / 2};
    const Place through = first != scenario.sources.end() ? placeOf(scenario, *first).value_or(middle) : middle;
    const CutPlane plane{normal, through[normal]};
    return {plane, through[plane.up()]};
}

} // namespace ionfront
