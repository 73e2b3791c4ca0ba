#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

enum class SourcePlaces : std::uint8_t { Anywhere, Centre };

/// The solution in closed form that a geometry has.
enum class ClosedForm : std::uint8_t { SlabFront, StromgrenSphere, None };

/// The traits of a geometry. Other code asks for the trait that it needs, and not for the geometry's name.
struct GeometryInfo {
    /// An edge through which light can leave.
    struct Exit {
        Edge edge;
        std::string_view name;
        std::string_view column; ///< The heading in history.csv.
    };

    /// What the window, the figures and the messages call things in this geometry.
    struct Words {
        std::string_view name;
        std::string_view coordinate;
        std::string_view frontPosition;
        std::string_view opticalDepth;
        std::string_view stromgrenLength;
        std::string_view closedForm;      ///< The label of the button that shows the solution in closed form.
        std::string_view closedFormCurve; ///< The name of that solution in the plot of the front.
        std::string_view closedFormTrack; ///< The name of that solution on a map.
        std::string_view whole;           ///< Beyond one dimension, all the cells together are the plane or the volume.
        std::string_view measure;         ///< Their size is an area or a volume.
    };

    Geometry geometry;
    int dimensions; ///< The number of axes along which the mesh has more than one cell.
    int mostSteps;

    double (*areaAt)(double x);        ///< Returns the area over which a source's light has spread: 1, or 4πr².
    double (*meanArea)(Interval span); ///< Returns the volume between two distances, divided by their difference.
    double (*reachOf)(double volume);  ///< Returns the distance within which the gas has this volume.

    Quantity Source::* brightness;
    std::string_view brightnessKey;
    std::string_view brightnessSymbol;
    /// The power of the scale factor by which a brightness is multiplied to count the photons through an area that
    /// expands with space. It is 2 for a flux, and 0 for a rate.
    int brightnessSpreads;
    Unit totalUnit; ///< The unit of sums over the domain, such as the photon budget.

    SourcePlaces sourcePlaces;
    std::vector<Exit> exits;
    ClosedForm closedForm;

    bool hasFronts = false;         ///< The whole gas has fronts with a place and a speed, and one neutral column.
    bool hasBudget = false;         ///< The march accounts for every photon.
    bool hasLightSpeed = false;     ///< The march can keep light in flight.
    bool hasGroupLight = false;     ///< The march can report the light of each wavelength group on its own.
    bool hasVolume = false;         ///< The gas fills a volume, so it can be a fair sample of the universe.
    bool hasSourceFunction = false; ///< The gas can glow.
    bool hasBubble = false;         ///< The gas can be drawn as a disc around its source.
    Words words;

    /// Returns whether the cells lie in one row, as those of a slab and a sphere do.
    [[nodiscard]] bool isLine() const { return dimensions == 1; }

    /// Returns whether the cells lie in several layers along z, as those of a volume do.
    [[nodiscard]] bool hasDepth() const { return dimensions == 3; }
};

const GeometryInfo& info(Geometry geometry);
const GeometryInfo& geometryOf(const Scenario& scenario);

/// Returns whether a source stands for the points of a catalogue, which only a volume uses.
bool usesCatalogue(const Scenario& scenario, const Source& source);

/// Returns whether a source's stars form in every cell of a volume, the faster the denser the cell is.
bool followsHaloes(const Scenario& scenario, const Source& source);

/// Returns whether a source is either of those two, and so has no one place.
bool isSpreadOut(const Scenario& scenario, const Source& source);

/// Returns whether a source shines in from an edge of a slice or a face of a volume.
bool isPlaneWave(const Scenario& scenario, const Source& source);

/// Returns the geometry in which one source's light spreads. Beyond one dimension that is a sphere for a point source,
/// and a slab for a plane wave.
const GeometryInfo& beamOf(const Scenario& scenario, const Source& source);

} // namespace ionfront
