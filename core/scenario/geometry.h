#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

enum class SourcePlaces : std::uint8_t { Anywhere, Centre };

/// The solution in closed form that a geometry has.
enum class ClosedForm : std::uint8_t { SlabFront, StromgrenSphere, None };

/// All that differs between the geometries. Other code asks this, and does not test for a slab or a sphere.
struct GeometryInfo {
    /// An edge through which light can leave.
    struct Exit {
        Edge edge;
        std::string_view name;
        std::string_view column; ///< of history.csv
    };

    /// What the window and the figures call things.
    struct Words {
        std::string_view coordinate;
        std::string_view frontPosition;
        std::string_view opticalDepth;
        std::string_view stromgrenLength;
        std::string_view closedForm;      ///< on its button
        std::string_view closedFormCurve; ///< in the plot of the front
        std::string_view closedFormTrack; ///< on a map
    };

    Geometry geometry;

    double (*areaAt)(double x);        ///< over which the light has spread: 1, or 4πr²
    double (*meanArea)(Interval span); ///< the volume of a span over its length
    double (*reachOf)(double volume);  ///< the x up to which the gas has this volume

    Quantity Source::* brightness;
    std::string_view brightnessKey;
    std::string_view brightnessSymbol;
    int brightnessSpreads; ///< the power of s that turns it into photons through an area of t = 0: 2 for a flux
    Unit totalUnit;        ///< of sums over the domain, such as the photon budget

    SourcePlaces sourcePlaces;
    std::vector<Exit> exits;
    ClosedForm closedForm;
    bool hasSourceFunction;
    bool hasBubble;
    Words words;
};

const GeometryInfo& geometryOf(const Scenario& scenario);

/// The geometry of one source's light: in a slice, a plane wave's is that of a slab.
const GeometryInfo& beamOf(const Scenario& scenario, const Source& source);

} // namespace ionfront
