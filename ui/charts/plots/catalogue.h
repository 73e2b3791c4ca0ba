#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// The catalogue lists every plot that there is, by name.
namespace ionfront {

enum class PlotKind : std::uint8_t {
    Map,
    Profile,
    History,
    Bubble,
    Plane,
    IonisationTime,
    IonisedArea,
    IonisedVolume,
    MedianLight,
    Scene,
    Cut,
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
    MeanSignal,
    DawnTemperatures,
    LightCone,
    Power,
    BubbleSizes,
    PhotoRate,
    Given, ///< This chart is not made from the run; a sweep is one.
};

struct PlotChoice {
    PlotKind kind = PlotKind::Map;
    MapSettings map;
    std::shared_ptr<const Chart> given;

    bool operator==(const PlotChoice&) const = default;
};

/// Says what an axis measures. Axes that measure the same are linked.
enum class Along : std::uint8_t { Other, Space, Time, Wavelength, Frequency };

/// Says what a plot is drawn from.
enum class PlotSource : std::uint8_t {
    Field,    ///< The plot shows a map's field, whose name and help come before the plot's own.
    Thinned,  ///< The plot shows other results that are thinned on a large grid.
    Run,      ///< The plot shows results that are never thinned.
    Scenario, ///< The plot needs no results.
};

/// Says what changes a plot, besides the run and the view's settings.
enum class Follows : std::uint8_t { Nothing, TimeCursor, PlaceCursor, Delays };

/// Describes one kind of plot. The window, figures, animations, CSV and --plot follow from this.
struct PlotInfo {
    PlotKind kind;
    std::string_view name;
    Chart (*build)(const PlotInputs&, const MapSettings&);
    PlotSource source = PlotSource::Thinned;
    Along along = Along::Other; ///< The bottom axis measures this.
    Along up = Along::Other;    ///< The left axis measures this.
    Side values = Side::Left;
    Unit unit = Unit::None;      ///< A bare number in --view has this unit for the values, unless they are a field's.
    Unit alongUnit = Unit::None; ///< A bare number has this unit on a bottom axis that no other plot shares.
    std::optional<PlotKind> valuesLinkedTo;
    Follows follows = Follows::Nothing;
    Requirement needs;
    std::string_view help;
};

const PlotInfo& info(PlotKind kind);

/// Returns the id under which the view keeps the zoom and the scale of one of a plot's axes.
std::string axisIdOf(const PlotChoice& plot, Side side);

/// Builds a plot's chart, with the view's adjustments.
Chart chartOf(const PlotInputs& inputs, const PlotChoice& plot);
QString helpOf(const PlotChoice& plot);

/// Returns whether the grid is so large that the plot is drawn from a thinned copy.
bool isThinned(const PlotChoice& plot, const Scenario& scenario);

/// Reads FIELD[-GROUP][-ratio|-difference], with groups counted from 1. Throws InputError.
MapSettings mapNamed(std::string_view name);

/// Reads a plot's own name, or a map's name alone or with -profile, -history, -bubble or -plane. Throws InputError.
PlotChoice plotNamed(std::string_view name);
std::string nameOf(const PlotChoice& plot);

/// Returns the plot with the colours that the view gives its field.
PlotChoice colouredAsIn(const View& view, PlotChoice plot);

/// Throws InputError, with the reason, if the run cannot have the plot.
void requirePossible(const PlotInputs& inputs, const PlotChoice& plot);

/// These return the wavelength groups whose light a solve has to keep for the plots.
std::vector<int> groupsOf(const std::vector<PlotChoice>& plots);
std::vector<int> groupsOf(const View& view);

} // namespace ionfront
