#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// Every plot that there is, by name, and the pages that they stand on.
namespace ionfront {

enum class PlotKind : std::uint8_t {
    Map,
    Profile,
    History,
    Bubble, // of a pane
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
    Given, ///< not of the scene: a sweep, say
};

struct PlotChoice {
    PlotKind kind = PlotKind::Map;
    MapSettings map;
    std::shared_ptr<const Chart> given;

    bool operator==(const PlotChoice&) const = default;
};

/// What runs along the bottom of a plot, and so which cursor a click on it moves.
enum class Along : std::uint8_t { Other, Space, Time };

struct PlotType {
    std::string_view name; ///< for a pane's plots, what follows the pane's name
    Along along;
    bool followsTime;
    const char* help; ///< for a pane's plots, what follows the field's
    Chart (*build)(const PlotInputs&, const MapSettings&);
};

const PlotType& typeOf(PlotKind kind);
Chart chartOf(const PlotInputs& inputs, const PlotChoice& plot);
QString helpOf(const PlotChoice& plot);

/// Whether the grid is so large that the plot is drawn from a thinned copy.
bool isThinned(const PlotChoice& plot, const Scenario& scenario);

/// FIELD[-GROUP][-ratio|-difference], with groups counted from 1. Throws InputError.
MapSettings mapNamed(std::string_view name);

/// A pane's name with -profile, -history or -bubble, or none for its map; or one of the others. Throws InputError.
PlotChoice plotNamed(std::string_view name);
std::string nameOf(const PlotChoice& plot);

/// Throws InputError, with the reason, if the scene cannot have the plot.
void requirePossible(const PlotInputs& inputs, const PlotChoice& plot);

struct PageName {
    Page page;
    std::string_view key;
    const char* title;
};

std::span<const PageName> pageNames();

/// None if the page does not apply to the scene.
std::vector<PlotChoice> plotsOn(Page page, const PlotInputs& inputs);

std::vector<PlotChoice> mapsOf(const PlotInputs& inputs);

/// The wavelength groups that a solve has to keep for these.
std::vector<int> groupsOf(const std::vector<PlotChoice>& plots);
std::vector<int> groupsOf(const View& view);

} // namespace ionfront
