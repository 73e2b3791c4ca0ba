#pragma once

#include "core/analysis/sampling/sampled_run.h"
#include "core/parameters/address.h"
#include "ui/charts/model/adjustments.h"
#include "ui/charts/model/held_ranges.h"

#include <set>

namespace ionfront {

enum class Comparison : std::uint8_t { None, Ratio, Difference }; ///< with the pinned run

struct ComparisonInfo {
    Comparison comparison;
    std::string_view suffix; ///< of a plot's name
    std::string_view sign;
};

std::span<const ComparisonInfo> comparisonTable();
const ComparisonInfo& info(Comparison comparison);

/// What a map shows, and with it the profile and the history beneath.
struct MapSettings {
    FieldChoice channel;
    Comparison comparison = Comparison::None;
    std::optional<Colours> colours;

    bool operator==(const MapSettings&) const = default;
};

/// The tabs beneath the maps.
enum class Page : std::uint8_t {
    Setup,
    Plane,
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
    Telescope,
};

enum class Overlay : std::uint8_t { Front, FastestChange, LightCone, Exact, SteadyState, Stencil };

/// How the results are looked at. Places and times are shares of the domain and of the run.
struct View {
    static constexpr std::size_t mostMarkedTimes = 8;

    std::array<MapSettings, 3> maps{{{{Field::NeutralDensity}}, {{Field::RateOfChange}}, {{Field::Intensity}}}};
    Page page = Page::Profiles;
    double time = 0.25;
    std::set<double> markedTimes;
    double place = 0.75;
    std::optional<double> sight;     ///< the y of a slice's line of sight, unless it goes through the first source
    std::optional<Field> sceneField; ///< that a slice's scene shows in place of the glowing gas
    PlotAdjustments adjustments;
    std::set<Overlay> overlays{Overlay::Front, Overlay::FastestChange, Overlay::LightCone, Overlay::Exact};
    std::optional<Address> control;               ///< that the panel unfolds
    std::vector<std::string> presented{"scene"};  ///< the names of one or two plots
    std::optional<std::set<std::string>> sliders; ///< the keys to present, if not the user's usual ones

    bool operator==(const View&) const = default;
};

/// All that a plot is made from.
struct PlotInputs {
    SampledRun run;
    std::optional<SampledRun> previous; ///< the last complete run, shown at the times that `run` has not reached
    std::optional<SampledRun> pinned;
    View view;
    HeldRanges held;
    std::optional<Scenario> reference; ///< against whose gas and light the scene's are drawn
    bool outOfDate = false;            ///< the scenario has been edited, and not solved again

    [[nodiscard]] const Scenario& scenario() const { return run.scenario(); }

    /// The values in which the run differs from the pinned one. Empty if none is pinned.
    [[nodiscard]] RunNames runNames() const;

    /// For curves that span the run.
    [[nodiscard]] const SampledRun& whole() const { return previous ? *previous : run; }

    /// The same, but for a scenario with no results.
    [[nodiscard]] PlotInputs unsolved(const Scenario& scenario) const;

    /// The time cursor is rounded to the nearest row.
    [[nodiscard]] int cursorRow() const { return run.thinning().rowNearest(view.time * scenario().duration()); }
    [[nodiscard]] double time() const { return run.thinning().timeOf(cursorRow()); }
    [[nodiscard]] double place() const { return view.place * scenario().length(); }

    [[nodiscard]] double sightHeight() const;

    /// Gives the runs of a slice the rows along the view's line of sight.
    void followSightLine();

    /// The run as a whole, by which ranges are chosen: of a slice, all its planes.
    [[nodiscard]] static const SampledRun& everywhere(const SampledRun& run) {
        return run.sampledMesh ? run.sampledMesh->run : run;
    }

    /// With the stencil the cursor goes through every step cell by cell.
    [[nodiscard]] int cursorStops() const;
    [[nodiscard]] int cellsMarched() const { return static_cast<int>(std::lround(view.time * cursorStops())); }

    [[nodiscard]] const SampledRun& runAt(double when) const {
        return run.hasRow(run.thinning().rowNearest(when)) ? run : whole();
    }

    /// Whether the overlay means something for this run.
    [[nodiscard]] bool offers(Overlay overlay) const;
    [[nodiscard]] bool shows(Overlay overlay) const { return view.overlays.contains(overlay) && offers(overlay); }

    /// The settings with a fallback for a field, a group or a pinned run that is missing.
    [[nodiscard]] MapSettings possible(MapSettings map) const;
};

} // namespace ionfront
