#include "ui/charts/plots/catalogue.h"

#include "core/base/input_error.h"
#include "core/base/lookup.h"
#include "core/base/text.h"
#include "core/editing/differences.h"
#include "core/scenario/geometry.h"
#include "core/scenario/stars.h"
#include "ui/charts/model/adjusted_chart.h"
#include "ui/charts/plots/dawn_charts.h"
#include "ui/charts/plots/field_charts.h"
#include "ui/charts/plots/front_charts.h"
#include "ui/charts/plots/light_cone_chart.h"
#include "ui/charts/plots/photon_charts.h"
#include "ui/charts/plots/reionisation_charts.h"
#include "ui/charts/plots/scenario_charts.h"
#include "ui/charts/plots/spectrum_charts.h"
#include "ui/charts/plots/statistics_charts.h"
#include "ui/charts/plots/telescope_charts.h"
#include "ui/charts/scene/plane_charts.h"
#include "ui/charts/scene/scene_chart.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"

#include <charconv>

namespace ionfront {
namespace {

template <Chart (*Build)(const PlotInputs&)>
Chart ofInputs(const PlotInputs& inputs, const MapSettings& /*map*/) {
    return Build(inputs);
}

constexpr Requirement needsFronts = needsTrait<&GeometryInfo::hasFronts>;
constexpr Requirement needsBudget{"a slab, a sphere or a volume", needsTrait<&GeometryInfo::hasBudget>.metBy};
constexpr Requirement needsGroupLight = needsTrait<&GeometryInfo::hasGroupLight>;
constexpr Requirement needsStatistics{"a volume with a redshift", hasStatistics};
constexpr Requirement needsLine{"a slab or a sphere",
                                [](const Scenario& scenario) { return geometryOf(scenario).isLine(); }};

constexpr auto plotTable = std::to_array<PlotInfo>({
    {.kind = PlotKind::Map,
     .name = "",
     .build = mapChart,
     .source = PlotSource::Field,
     .along = Along::Space,
     .up = Along::Time,
     .values = Side::Right},
    {.kind = PlotKind::Profile,
     .name = "-profile",
     .build = profileChart,
     .source = PlotSource::Field,
     .along = Along::Space,
     .follows = Follows::TimeCursor,
     .help = "This is a cut through the map along its level line."},
    {.kind = PlotKind::History,
     .name = "-history",
     .build = historyChart,
     .source = PlotSource::Field,
     .along = Along::Time,
     .valuesLinkedTo = PlotKind::Profile,
     .follows = Follows::PlaceCursor,
     .help = "This is a cut through the map along its upright line."},
    {.kind = PlotKind::Bubble,
     .name = "-bubble",
     .build = bubbleChart,
     .source = PlotSource::Field,
     .values = Side::Right,
     .alongUnit = Unit::Kiloparsec,
     .follows = Follows::TimeCursor,
     .needs = {"a sphere", [](const Scenario& scenario) { return geometryOf(scenario).hasBubble; }},
     .help = "This is a slice through the sphere, as the first map colours it."},
    {.kind = PlotKind::Plane,
     .name = "-plane",
     .build = planeChart,
     .source = PlotSource::Field,
     .values = Side::Right,
     .alongUnit = Unit::Kiloparsec,
     .follows = Follows::TimeCursor,
     .needs = needsPlane,
     .help = "This is the whole slice, or a volume's plane, at the cursor's time."},
    {.kind = PlotKind::IonisationTime,
     .name = "ionisation-time",
     .build = ofInputs<ionisationTimeChart>,
     .source = PlotSource::Run,
     .values = Side::Right,
     .unit = Unit::Megayear,
     .alongUnit = Unit::Kiloparsec,
     .needs = needsPlane,
     .help = "When each place first became half ionised. It is hatched where that has not happened."},
    {.kind = PlotKind::IonisedArea,
     .name = "ionised-area",
     .build = ofInputs<ionisedAreaChart>,
     .along = Along::Time,
     .needs = needsPlane,
     .help = "The mean ionised fraction over the plane."},
    {.kind = PlotKind::IonisedVolume,
     .name = "ionised-volume",
     .build = ofInputs<ionisedVolumeChart>,
     .along = Along::Time,
     .needs = needsDepth,
     .help = "The mean ionised fraction over the whole volume, over its gas, and over the plane that is shown."},
    {.kind = PlotKind::MedianLight,
     .name = "median-light",
     .build = ofInputs<medianLightChart>,
     .along = Along::Time,
     .unit = Unit::PerSquareCentimetreSecond,
     .needs = needsPlane,
     .help =
         "Half of all places have more light than this. It jumps as bubbles meet, and each place sees more sources."},
    {.kind = PlotKind::Scene,
     .name = "scene",
     .build = ofInputs<sceneChart>,
     .follows = Follows::TimeCursor,
     .help = "Neutral gas is grey fog, ionised gas glows pink (blue with He III), and the front is gold. Drag a star "
             "or a clump; double-click to add a clump."},
    {.kind = PlotKind::Cut,
     .name = "plane",
     .build = ofInputs<planeSceneChart>,
     .follows = Follows::TimeCursor,
     .needs = needsDepth,
     .help = "A plane through the cube, at the cursor's time."},
    {.kind = PlotKind::Density,
     .name = "density",
     .build = ofInputs<densityChart>,
     .source = PlotSource::Scenario,
     .along = Along::Space,
     .unit = Unit::PerCubicCentimetre,
     .needs = needsLine},
    {.kind = PlotKind::Schedule,
     .name = "schedule",
     .build = ofInputs<scheduleChart>,
     .source = PlotSource::Scenario,
     .along = Along::Time},
    {.kind = PlotKind::Front,
     .name = "front",
     .build = ofInputs<frontChart>,
     .along = Along::Time,
     .up = Along::Space,
     .needs = needsFronts,
     .help = "Where the gas is half ionised, and where N₀ falls fastest, which is the paper's front. They agree where "
             "the gas is thick."},
    {.kind = PlotKind::Speed,
     .name = "speed",
     .build = ofInputs<speedChart>,
     .along = Along::Time,
     .unit = Unit::CentimetrePerSecond,
     .needs = needsFronts,
     .help = "A front moves at the light that reaches it over the neutral gas that it meets. That is drawn dotted, at "
             "the times when the formula holds. The front is slower where photons pass through it."},
    {.kind = PlotKind::FrontMeasurements,
     .name = "findings",
     .build = ofInputs<measurementsChart>,
     .source = PlotSource::Run,
     .follows = Follows::Delays,
     .needs = needsFronts,
     .help = "The late speed is that of the run's last third. A clump's delay is measured against the same run without "
             "it, as far behind it as the front gets. A dash "
             "means that no single front did this, and an arrow gives its way."},
    {.kind = PlotKind::Column,
     .name = "column",
     .build = ofInputs<columnChart>,
     .along = Along::Time,
     .unit = Unit::PerSquareCentimetre,
     .needs = needsFronts,
     .help = "The neutral atoms in a column of 1 cm² through all the gas."},
    {.kind = PlotKind::Depth,
     .name = "depth",
     .build = ofInputs<depthChart>,
     .along = Along::Time,
     .needs = needsFronts,
     .help = "σ times the neutral column. Once it falls below 1, light gets through."},
    {.kind = PlotKind::Emergent,
     .name = "emergent",
     .build = ofInputs<emergentChart>,
     .along = Along::Time,
     .needs = needsFronts,
     .help = "What a distant observer sees: the source comes out of the dark as the gas clears."},
    {.kind = PlotKind::Theta,
     .name = "theta",
     .build = ofInputs<thetaChart>,
     .along = Along::Time,
     .needs = needsFronts,
     .help = "The paper's θ: the photons that are crossing the gas, ∫I dx/c, for each free electron."},
    {.kind = PlotKind::PhotonsPerIon,
     .name = "photons-per-ion",
     .build = ofInputs<photonsPerIonChart>,
     .along = Along::Time,
     .needs = needsFronts,
     .help = "It takes one photon to make an ion, and more as photons escape and ions recombine."},
    {.kind = PlotKind::Budget,
     .name = "budget",
     .build = ofInputs<budgetChart>,
     .along = Along::Time,
     .needs = needsBudget,
     .help = "Every photon so far has made an ion, made up for a recombination, met an unresolved absorber, escaped, "
             "or is still on its way."},
    {.kind = PlotKind::TimeScaleProfile,
     .name = "time-scales",
     .build = ofInputs<timeScaleProfileChart>,
     .along = Along::Space,
     .unit = Unit::Megayear,
     .follows = Follows::TimeCursor,
     .help = "The shortest time scale rules. Where photoionisation and recombination meet, the gas is in balance and "
             "stops changing."},
    {.kind = PlotKind::TimeScaleHistory,
     .name = "time-scales-history",
     .build = ofInputs<timeScaleHistoryChart>,
     .along = Along::Time,
     .unit = Unit::Megayear,
     .valuesLinkedTo = PlotKind::TimeScaleProfile,
     .follows = Follows::PlaceCursor,
     .help = "The time scales along the maps' upright line."},
    {.kind = PlotKind::Spectrum,
     .name = "spectrum",
     .build = ofInputs<spectrumChart>,
     .source = PlotSource::Run,
     .along = Along::Wavelength,
     .alongUnit = Unit::Angstrom,
     .help = "Shares of each source's photons (for a continuum, per unit of ln λ). The cross-section falls as λ³, so "
             "hard photons reach deep."},
    {.kind = PlotKind::EmergentSpectrum,
     .name = "emergent-spectrum",
     .build = ofInputs<emergentSpectrumChart>,
     .source = PlotSource::Run,
     .along = Along::Wavelength,
     .alongUnit = Unit::Angstrom,
     .follows = Follows::TimeCursor,
     .needs = needsGroupLight,
     .help = "What gets out, as a share of what the sources emit. Neutral gas takes the soft photons first, so the "
             "rest is harder."},
    {.kind = PlotKind::Ions,
     .name = "ions",
     .build = ofInputs<ionsChart>,
     .along = Along::Space,
     .follows = Follows::TimeCursor,
     .help = "Each stage needs harder photons than the last, so the zones nest inside each other."},
    {.kind = PlotKind::Reionisation,
     .name = "reionisation",
     .build = ofInputs<reionisationChart>,
     .follows = Follows::TimeCursor,
     .needs = needsRedshift,
     .help =
         "The domain as a fair sample of the universe, over measurements of the real one. Point at one for its paper."},
    {.kind = PlotKind::Thomson,
     .name = "thomson",
     .build = ofInputs<thomsonChart>,
     .needs = needsRedshift,
     .help = "The share of the microwave background that free electrons have scattered since each redshift."},
    {.kind = PlotKind::LymanAlpha,
     .name = "lyman-alpha",
     .build = ofInputs<lymanAlphaChart>,
     .source = PlotSource::Run,
     .alongUnit = Unit::KilometrePerSecond,
     .follows = Follows::TimeCursor,
     .needs = needsRedshift,
     .help = "Seen from far beyond the gas. Gas that is further from the source absorbs further to the blue."},
    {.kind = PlotKind::QuasarSpectrum,
     .name = "quasar-spectrum",
     .build = ofInputs<quasarSpectrumChart>,
     .source = PlotSource::Run,
     .alongUnit = Unit::Angstrom,
     .follows = Follows::TimeCursor,
     .needs = needsRedshift,
     .help = "The same transmission, laid over a typical quasar's continuum and its broad Lyman α line."},
    {.kind = PlotKind::MeanSignal,
     .name = "mean-21cm",
     .build = ofInputs<meanSignalChart>,
     .along = Along::Frequency,
     .unit = Unit::Millikelvin,
     .needs = {"cosmology.redshift, and a volume or a source with star_formation", hasMeanSky},
     .help = "What one antenna would measure over the whole sky. Each frequency comes from its own redshift, so time "
             "runs to the right."},
    {.kind = PlotKind::DawnTemperatures,
     .name = "dawn-temperatures",
     .build = ofInputs<dawnTemperaturesChart>,
     .along = Along::Frequency,
     .unit = Unit::Kelvin,
     .needs = {"a source with x_rays or lyman_alpha", hasDawn},
     .help = "The line absorbs while the spin is colder than the microwave background. Collisions and Lyman α pull the "
             "spin towards the gas."},
    {.kind = PlotKind::LightCone,
     .name = "light-cone",
     .build = ofInputs<lightConeChart>,
     .source = PlotSource::Run,
     .along = Along::Frequency,
     .values = Side::Right,
     .unit = Unit::Millikelvin,
     .needs = needsStatistics,
     .help = "The sky as a radio telescope sees it: a lower frequency comes from further away, and from an earlier "
             "time. Ionised gas gives no signal."},
    {.kind = PlotKind::Power,
     .name = "power",
     .build = ofInputs<powerChart>,
     .source = PlotSource::Run,
     .follows = Follows::TimeCursor,
     .needs = needsStatistics,
     .help = "How much the 21 cm sky varies on each scale, with large scales on the left. Telescopes have so far given "
             "only upper limits. Point at one for its paper."},
    {.kind = PlotKind::BubbleSizes,
     .name = "bubble-sizes",
     .build = ofInputs<bubbleSizesChart>,
     .source = PlotSource::Run,
     .follows = Follows::TimeCursor,
     .needs = needsStatistics,
     .help = "How far a ray gets from an ionised place until it meets neutral gas, for rays from all such places and "
             "in all directions."},
    {.kind = PlotKind::PhotoRate,
     .name = "photoionisation-rate",
     .build = ofInputs<photoRateChart>,
     .unit = Unit::PerSecond,
     .follows = Follows::TimeCursor,
     .needs = needsStatistics,
     .help = "How often an atom is ionised. It rises as the bubbles grow, until the mean free path limits the galaxies "
             "that a place can see."},
    {.kind = PlotKind::Given, .name = "plot", .source = PlotSource::Run},
});

bool showsAField(const PlotChoice& plot) {
    return info(plot.kind).source == PlotSource::Field;
}

bool hasOwnName(const PlotInfo& plot) {
    return plot.source != PlotSource::Field && plot.build != nullptr;
}

bool liesAlongTheSightLine(const PlotInfo& plot) {
    return plot.along == Along::Space || plot.follows == Follows::PlaceCursor || plot.kind == PlotKind::LymanAlpha ||
           plot.kind == PlotKind::QuasarSpectrum;
}

bool takeSuffix(std::string_view& name, std::string_view suffix) {
    const bool found = !suffix.empty() && name.ends_with(suffix);
    name.remove_suffix(found ? suffix.size() : 0);
    return found;
}

} // namespace

const PlotInfo& info(PlotKind kind) {
    return rowWith(plotTable, &PlotInfo::kind, kind);
}

std::string axisIdOf(const PlotChoice& plot, Side side) {
    const PlotInfo& row = info(plot.kind);
    const Along along = side == Side::Bottom ? row.along : side == Side::Left ? row.up : Along::Other;
    if (along != Along::Other) {
        return along == Along::Space       ? spaceAxis
               : along == Along::Time      ? timeAxis
               : along == Along::Frequency ? "frequency"
                                           : "wavelength";
    }
    if (side == Side::Right && showsAField(plot)) {
        return nameOf(plot.map);
    }
    const PlotKind owner = side == row.values ? row.valuesLinkedTo.value_or(plot.kind) : plot.kind;
    return ownAxisId(nameOf({owner, plot.map}), side);
}

Chart chartOf(const PlotInputs& inputs, const PlotChoice& plot) {
    if (plot.given) {
        Chart given = *plot.given;
        inputs.view.adjustments.applyTexts(given, nameOf(plot));
        return given;
    }
    const Requirement& needs = info(plot.kind).needs;
    if (!needs.metBy(inputs.scenario())) {
        return {.notice = "This plot needs " + qt(needs.name)};
    }
    Chart chart = info(plot.kind).build(inputs, plot.map);
    if (info(plot.kind).source != PlotSource::Scenario) {
        chart.freshness = inputs.outOfDate             ? Freshness::OutOfDate
                          : inputs.whole().isPreview() ? Freshness::Preview
                                                       : Freshness::Current;
    }
    chart.runs = inputs.runNames();
    if (const Scenario& scenario = inputs.scenario();
        !geometryOf(scenario).isLine() && liesAlongTheSightLine(info(plot.kind))) {
        const auto [plane, height] = inputs.sight();
        chart.sightLine =
            coordinateText(scenario, plane.up(), height) +
            (geometryOf(scenario).hasDepth() ? ", " + coordinateText(scenario, plane.normal, plane.depth) : "");
    }
    // The window's banner says this once for the maps, which have no room for it.
    if (const Along along = info(plot.kind).along;
        inputs.pinned && (along == Along::Space || along == Along::Time) && plot.kind != PlotKind::Map) {
        chart.caveat =
            (chart.caveat + " " + qt(otherStartCaveat(inputs.pinned->scenario(), inputs.scenario()))).trimmed();
    }
    if (plot.map.comparison != Comparison::None) {
        chart.comparison = qt(info(plot.map.comparison).sign) + " run with " + chart.runs.pinned;
    }
    for (const Side side : chart.axes().sides()) {
        const bool ofItsField = (plot.kind == PlotKind::Scene || plot.kind == PlotKind::Cut) && side == Side::Right;
        chart.axisOn(side).id = ofItsField ? chart.axisOn(side).id : axisIdOf(plot, side);
    }
    return adjustedChart(std::move(chart), nameOf(plot), inputs.view.adjustments, inputs.held);
}

QString helpOf(const PlotChoice& plot) {
    return (showsAField(plot) ? qt(info(plot.map.channel.field).help) + " " : QString()) + qt(info(plot.kind).help);
}

bool isThinned(const PlotChoice& plot, const Scenario& scenario) {
    const bool whole = plot.kind == PlotKind::Plane || plot.kind == PlotKind::Cut; // A plane keeps every cell.
    return !whole && (showsAField(plot) || info(plot.kind).source == PlotSource::Thinned) &&
           Thinning::of(scenario).thins();
}

MapSettings mapNamed(std::string_view name) {
    MapSettings map;
    std::string_view rest = name;
    for (const ComparisonInfo& each : comparisonTable()) {
        map.comparison = takeSuffix(rest, each.suffix) ? each.comparison : map.comparison;
    }
    if (constexpr std::string_view light = "light-"; rest.starts_with(light)) {
        int group = 0;
        const char* const end = rest.data() + rest.size();
        if (std::from_chars(rest.data() + light.size(), end, group).ptr == end && group > 0) {
            map.channel = {Field::Intensity, group - 1};
            return map;
        }
    }
    const auto field = std::ranges::find(fieldTable(), rest, &FieldInfo::key);
    if (field == fieldTable().end()) {
        throw InputError("there is no field " + inQuotes(name) + "; choose from " +
                         listOf(fieldTable(), &FieldInfo::key));
    }
    map.channel.field = field->field;
    return map;
}

PlotChoice plotNamed(std::string_view name) {
    PlotKind kind = PlotKind::Map;
    std::string_view rest = name;
    for (const PlotInfo& each : plotTable) {
        if (hasOwnName(each) && each.name == name) {
            return {each.kind};
        }
        kind = each.source == PlotSource::Field && rest == name && takeSuffix(rest, each.name) ? each.kind : kind;
    }
    try {
        return {kind, mapNamed(rest)};
    } catch (const InputError&) {
        std::vector<PlotInfo> others;
        std::ranges::copy_if(plotTable, std::back_inserter(others), hasOwnName);
        throw InputError(
            "there is no plot " + inQuotes(name) + "; choose from the maps " + listOf(fieldTable(), &FieldInfo::key) +
            " (each also with -profile, -history, -bubble or -plane), or " + listOf(others, &PlotInfo::name));
    }
}

PlotChoice colouredAsIn(const View& view, PlotChoice plot) {
    const auto same = std::ranges::find(view.maps, plot.map.channel, &MapSettings::channel);
    const bool allAlike = std::ranges::count(view.maps, view.maps[0].colours, &MapSettings::colours) == 3;
    plot.map.colours = same != view.maps.end() ? same->colours : allAlike ? view.maps[0].colours : std::nullopt;
    return plot;
}

std::string nameOf(const PlotChoice& plot) {
    return (showsAField(plot) ? nameOf(plot.map) : "").append(info(plot.kind).name);
}

void requirePossible(const PlotInputs& inputs, const PlotChoice& plot) {
    const auto require = [&plot](bool holds, const std::string& need) {
        if (!holds) {
            throw InputError("the plot " + inQuotes(nameOf(plot)) + " needs " + need);
        }
    };
    const auto groups = std::ssize(inputs.run.runInfo->groups.wavelengths);
    for (const Requirement& needs : {info(plot.map.channel.field).needs, info(plot.kind).needs}) {
        require(needs.metBy(inputs.scenario()), std::string(needs.name));
    }
    require(!plot.map.channel.group || needsGroupLight.metBy(inputs.scenario()), std::string(needsGroupLight.name));
    require(!plot.map.channel.group || (groups > 1 && *plot.map.channel.group < groups),
            "more wavelength groups than the scenario's " + std::to_string(groups));
    require(plot.map.comparison == Comparison::None || inputs.pinned, "a pinned run: add --pin");
}

std::vector<int> groupsOf(const std::vector<PlotChoice>& plots) {
    std::vector<int> groups;
    for (const PlotChoice& plot : plots) {
        if (plot.map.channel.group) {
            groups.push_back(*plot.map.channel.group);
        }
    }
    return groups;
}

std::vector<int> groupsOf(const View& view) {
    std::vector<PlotChoice> plots{{.map = view.maps[0]}, {.map = view.maps[1]}, {.map = view.maps[2]}};
    std::ranges::transform(view.presented, std::back_inserter(plots), plotNamed);
    return groupsOf(plots);
}

} // namespace ionfront
