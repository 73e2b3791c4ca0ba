#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// Every plot that there is, by name.
namespace ionfront {

enum class PlotKind : std::uint8_t {
    Map,
    Profile,
    History,
    Bubble,
    Plane,
    IonisationTime,
    IonisedArea,
    MedianLight,
    Scene,
    Density,
    Schedule,
    Front,
    Speed,
    FrontMeasurements,
    Column,
    Depth,
    Emergent,
    Theta,
    PhotonsPerIon,
    Budget,
    TimeScaleProfile,
    TimeScaleHistory,
    Spectrum,
    EmergentSpectrum,
    Ions,
    Reionisation,
    Thomson,
    LymanAlpha,
    QuasarSpectrum,
    Given, ///< a chart that is not made from the run, such as a sweep
};

struct PlotChoice {
    PlotKind kind = PlotKind::Map;
    MapSettings map;
    std::shared_ptr<const Chart> given;

    bool operator==(const PlotChoice&) const = default;
};

/// What an axis measures. Axes that measure the same are linked.
enum class Along : std::uint8_t { Other, Space, Time, Wavelength };

/// What a plot is drawn from.
enum class PlotSource : std::uint8_t {
    Field,    ///< the field of a map, whose name and help come before the plot's own
    Thinned,  ///< other results that are thinned on a large grid
    Run,      ///< results that are not thinned
    Scenario, ///< no results
};

/// What else than the run and the view's settings changes a plot.
enum class Follows : std::uint8_t { Nothing, TimeCursor, PlaceCursor, Delays };

/// All that is known about one kind of plot. The window, figures, animations, CSV and --plot follow from this.
struct PlotInfo {
    PlotKind kind;
    std::string_view name;
    Chart (*build)(const PlotInputs&, const MapSettings&);
    PlotSource source = PlotSource::Thinned;
    Along along = Along::Other; ///< the bottom axis
    Along up = Along::Other;    ///< the left axis
    Side values = Side::Left;
    Unit unit = Unit::None;      ///< of a bare number in --view for the values, unless they are a field's
    Unit alongUnit = Unit::None; ///< the same for a bottom axis of its own
    std::optional<PlotKind> valuesLinkedTo;
    Follows follows = Follows::Nothing;
    Requirement needs;
    std::string_view help;
};

const PlotInfo& info(PlotKind kind);

/// The id under which the view keeps the zoom and the scale of one of a plot's axes.
std::string axisIdOf(const PlotChoice& plot, Side side);

/// With the view's zoom, scales and hidden curves.
Chart chartOf(const PlotInputs& inputs, const PlotChoice& plot);
QString helpOf(const PlotChoice& plot);

/// Whether the grid is so large that the plot is drawn from a thinned copy.
bool isThinned(const PlotChoice& plot, const Scenario& scenario);

/// FIELD[-GROUP][-ratio|-difference], with groups counted from 1. Throws InputError.
MapSettings mapNamed(std::string_view name);

/// A map's name with -profile, -history, -bubble or -plane, or alone; or one of the others. Throws InputError.
PlotChoice plotNamed(std::string_view name);
std::string nameOf(const PlotChoice& plot);

/// With the colours that the view gives its field.
PlotChoice colouredAsIn(const View& view, PlotChoice plot);

/// Throws InputError, with the reason, if the run cannot have the plot.
void requirePossible(const PlotInputs& inputs, const PlotChoice& plot);

/// The wavelength groups that a solve has to keep for these.
std::vector<int> groupsOf(const std::vector<PlotChoice>& plots);
std::vector<int> groupsOf(const View& view);

} // namespace ionfront
