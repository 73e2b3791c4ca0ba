#pragma once

#include "core/scenario/scenario.h"

#include <array>

namespace ionfront {

enum class Coordinate : std::uint8_t { X, Y, Z };

inline constexpr std::array coordinates{Coordinate::X, Coordinate::Y, Coordinate::Z};

constexpr std::string_view nameOf(Coordinate coordinate) {
    return coordinate == Coordinate::X ? "x" : coordinate == Coordinate::Y ? "y" : "z";
}

/// A place in three dimensions, in cm. In a slice its z has no meaning.
struct Place {
    double x = 0;
    double y = 0;
    double z = 0;

    double& operator[](Coordinate along) { return along == Coordinate::X ? x : along == Coordinate::Y ? y : z; }
    double operator[](Coordinate along) const { return along == Coordinate::X ? x : along == Coordinate::Y ? y : z; }
    bool operator==(const Place&) const = default;
};

/// A plane through a volume, at right angles to one axis. A slice is one such plane, at right angles to z.
struct CutPlane {
    Coordinate normal = Coordinate::Z;
    double depth = 0; ///< The plane crosses its normal axis here.

    /// These return the axes that run across and up a picture of the plane.
    [[nodiscard]] Coordinate across() const { return normal == Coordinate::X ? Coordinate::Y : Coordinate::X; }
    [[nodiscard]] Coordinate up() const { return normal == Coordinate::Z ? Coordinate::Y : Coordinate::Z; }

    [[nodiscard]] Point pointOf(Place place) const { return {place[across()], place[up()]}; }
    [[nodiscard]] Place placeOf(Point point) const {
        Place place{depth, depth, depth};
        place[across()] = point.x;
        place[up()] = point.y;
        return place;
    }
    bool operator==(const CutPlane&) const = default;
};

/// A line of sight, which runs across a plane at some height.
struct Sight {
    CutPlane plane;
    double height = 0;
};

Place placeOf(const Scenario& scenario, const Clump& clump);

/// Returns the place of a point source, or nothing for a plane wave or a source that is spread out.
std::optional<Place> placeOf(const Scenario& scenario, const Source& source);

/// Returns the place of one of the points in a source's catalogue.
inline Place placeOf(const SourceCatalogue::Entry& entry, double unit) {
    return {entry.place[0] * unit, entry.place[1] * unit, entry.place[2] * unit};
}

/// Returns the length that a 1 among the places in a source's catalogue stands for.
double catalogueLength(const Scenario& scenario, const Source& source);

/// These set one coordinate of a clump or of a source.
void setCoordinate(Clump& clump, Coordinate along, Quantity value);
void setCoordinate(Source& source, Coordinate along, Quantity value);

/// Returns the axes that the geometry has.
std::span<const Coordinate> axesOf(const Scenario& scenario);

/// Returns the size of the domain along an axis.
double extentOf(const Scenario& scenario, Coordinate along);

/// Returns whether the domain is a volume whose opposite faces are joined.
bool isPeriodic(const Scenario& scenario);

/// Returns the way from one coordinate to another, which in a periodic volume is the shorter one.
double offsetBetween(const Scenario& scenario, double from, double to);

/// Returns the distance between two places, along the axes that the geometry has.
double distanceBetween(const Scenario& scenario, Place from, Place to);

/// Returns the line of sight until the user moves it. It goes through the first point source, or else the middle.
Sight usualSight(const Scenario& scenario, Coordinate normal = Coordinate::Z);

} // namespace ionfront
