#pragma once

#include "core/analysis/sampling/sampled_run.h"
#include "core/parameters/address.h"
#include "ui/charts/model/adjustments.h"
#include "ui/charts/model/held_ranges.h"

#include <set>

namespace ionfront {

enum class Comparison : std::uint8_t { None, Ratio, Difference };

struct ComparisonInfo {
    Comparison comparison;
    std::string_view suffix; ///< The suffix ends a plot's name.
    std::string_view sign;
};

std::span<const ComparisonInfo> comparisonTable();
const ComparisonInfo& info(Comparison comparison);

/// Says what a map shows, and with it the profile and the history beneath.
struct MapSettings {
    FieldChoice channel;
    Comparison comparison = Comparison::None;
    std::optional<Colours> colours;

    bool operator==(const MapSettings&) const = default;
};

/// The pages are the tabs beneath the maps.
enum class Page : std::uint8_t {
    Setup,
    Plane,
    Volume,
    Profiles,
    History,
    Front,
    Opacity,
    Photons,
    TimeScales,
    Spectrum,
    Bubble,
    Ions,
    Reionisation,
    Dawn,
    Power,
    LightCone,
    Telescope,
};

enum class Overlay : std::uint8_t { Front, FastestChange, LightCone, Exact, SteadyState, Stencil, Edges };

/// Says from where a volume's cube is seen, in degrees: about the z axis, and above the x–y plane.
struct CubeTurn {
    double azimuth = 30;
    double elevation = 22;

    bool operator==(const CubeTurn&) const = default;
};

/// Holds how the results are looked at. Places and times are shares of the domain and of the run.
struct View {
    static constexpr std::size_t mostMarkedTimes = 8;

    std::array<MapSettings, 3> maps{{{{Field::NeutralDensity}}, {{Field::RateOfChange}}, {{Field::Intensity}}}};
    Page page = Page::Profiles;
    double time = 0.25;
    std::set<double> markedTimes;
    double place = 0.75;
    /// This is the height of the line of sight in its plane, unless it goes through the first source.
    std::optional<double> sight;
    Coordinate planeNormal = Coordinate::Z; ///< A volume's plane lies at right angles to this axis.
    /// The plane crosses that axis here, unless it goes through the first source.
    std::optional<double> planeDepth;
    CubeTurn turn;
    std::optional<Field>
        sceneField; ///< A slice's scene or a volume's plane shows this field in place of the glowing gas.
    PlotAdjustments adjustments;
    std::set<Overlay> overlays{Overlay::Front, Overlay::FastestChange, Overlay::LightCone, Overlay::Exact};
    std::optional<Address> control;              ///< The panel unfolds this control.
    std::vector<std::string> presented{"scene"}; ///< Present shows the one or two plots of these names.
    /// Present shows the sliders of these keys, or else the user's usual ones.
    std::optional<std::set<std::string>> sliders;

    bool operator==(const View&) const = default;
};

/// Holds all that a plot is made from.
struct PlotInputs {
    SampledRun run;
    std::optional<SampledRun> previous; ///< The last complete run is shown at the times that `run` has not reached.
    std::optional<SampledRun> pinned;
    View view;
    HeldRanges held;
    std::optional<Scenario> reference; ///< The scene's gas and light are drawn relative to this scenario's.
    bool turning = false;              ///< The cube is being dragged, and is drawn coarsely to keep up.
    bool outOfDate = false;            ///< The scenario has been edited, and not solved again.

    [[nodiscard]] const Scenario& scenario() const { return run.scenario(); }

    /// Returns the values in which the run differs from the pinned one. They are empty if none is pinned.
    [[nodiscard]] RunNames runNames() const;

    /// Returns the run from which curves against time are drawn: the last complete one while a new one streams in.
    [[nodiscard]] const SampledRun& whole() const { return previous ? *previous : run; }

    /// Returns the same view and pinned run, with a scenario that has no results yet.
    [[nodiscard]] PlotInputs unsolved(const Scenario& scenario) const;

    /// Returns the row that is nearest to the time cursor.
    [[nodiscard]] int cursorRow() const { return run.thinning().rowNearest(view.time * scenario().duration()); }
    [[nodiscard]] double time() const { return run.thinning().timeOf(cursorRow()); }
    [[nodiscard]] double place() const { return view.place * scenario().length(); }

    /// Returns the plane that is shown, and the line of sight in it along which the maps lie.
    [[nodiscard]] Sight sight() const;

    /// Gives the runs of a slice or a volume the rows along the view's line of sight.
    void followSightLine();

    /// Returns the run by which ranges are chosen. Beyond one dimension that holds all its cells, and not only the line
    /// of sight.
    [[nodiscard]] static const SampledRun& everywhere(const SampledRun& run) {
        return run.sampledMesh ? run.sampledMesh->run : run;
    }

    /// Returns the number of stops of the time cursor. With the stencil it goes through every step cell by cell.
    [[nodiscard]] int cursorStops() const;
    [[nodiscard]] int cellsMarched() const { return static_cast<int>(std::lround(view.time * cursorStops())); }

    [[nodiscard]] const SampledRun& runAt(double when) const {
        return run.hasRow(run.thinning().rowNearest(when)) ? run : whole();
    }

    /// Returns whether the overlay means something for this run.
    [[nodiscard]] bool offers(Overlay overlay) const;
    [[nodiscard]] bool shows(Overlay overlay) const { return view.overlays.contains(overlay) && offers(overlay); }

    /// Returns the settings with a fallback for a field, a group or a pinned run that is missing.
    [[nodiscard]] MapSettings possible(MapSettings map) const;
};

} // namespace ionfront
