#include "ui/charts/catalogue.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "ui/charts/field_charts.h"
#include "ui/charts/field_scales.h"
#include "ui/charts/front_charts.h"
#include "ui/charts/photon_charts.h"
#include "ui/charts/scenario_charts.h"
#include "ui/charts/spectrum_charts.h"

#include <charconv>

namespace ionfront {
namespace {

template <Chart (*Build)(const PlotInputs&)>
Chart ofInputs(const PlotInputs& inputs, const MapSettings& /*map*/) {
    return Build(inputs);
}

template <Chart (*Build)(const Scenario&)>
Chart ofScenario(const PlotInputs& inputs, const MapSettings& /*map*/) {
    return Build(inputs.scenario());
}

constexpr auto types = std::to_array<PlotType>({
    {"", Along::Other, false, "Scroll to zoom, drag to pan, double-click to see all.", mapChart},
    {"-profile", Along::Space, true, "This is a cut through the map along its level line.", profileChart},
    {"-history", Along::Time, false, "This is a cut through the map along its upright line.", historyChart},
    {"-bubble", Along::Other, true, "This is a slice through the sphere, as the first map colours it.", bubbleChart},
    {"density", Along::Other, false, "", ofScenario<densityChart>},
    {"schedule", Along::Other, false, "", ofScenario<scheduleChart>},
    {"front", Along::Time, false,
     "Where the gas is half ionised, and where N₀ falls fastest, which is the paper's front. They agree where the gas "
     "is thick.",
     ofInputs<frontChart>},
    {"speed", Along::Time, false,
     "If every photon ionised one atom at the front, it would move at I/N. Recombination behind it makes it slower; in "
     "thin gas it is faster.",
     ofInputs<speedChart>},
    {"findings", Along::Other, false,
     "A clump's delay is measured against the same run without it, as far behind it as the front gets. A dash means "
     "that no single front did this.",
     ofInputs<measurementsChart>},
    {"column", Along::Time, false, "The neutral atoms in a column of 1 cm² through all the gas.",
     ofInputs<columnChart>},
    {"depth", Along::Time, false, "σ times the neutral column. Once it falls below 1, light gets through.",
     ofInputs<depthChart>},
    {"emergent", Along::Time, false,
     "What a distant observer sees: the source comes out of the dark as the gas clears.", ofInputs<emergentChart>},
    {"theta", Along::Time, false,
     "The paper's θ: the photons that are crossing the gas, ∫I dx/c, for each free electron.", ofInputs<thetaChart>},
    {"photons-per-ion", Along::Time, false,
     "It takes one photon to make an ion, and more as photons escape and ions recombine.",
     ofInputs<photonsPerIonChart>},
    {"budget", Along::Time, false,
     "Every photon so far has made an ion, made up for a recombination, escaped, or is still on its way.",
     ofInputs<budgetChart>},
    {"time-scales", Along::Space, true,
     "The shortest time scale rules. Where photoionisation and recombination meet, the gas is in balance and stops "
     "changing.",
     ofInputs<timeScaleProfileChart>},
    {"time-scales-history", Along::Time, false, "The time scales along the maps' upright line.",
     ofInputs<timeScaleHistoryChart>},
    {"spectrum", Along::Other, false,
     "Shares of each source's photons (for a continuum, per unit of ln λ). The cross-section falls as λ³, so hard "
     "photons reach deep.",
     ofInputs<spectrumChart>},
    {"emergent-spectrum", Along::Other, true,
     "Neutral gas takes the soft photons first, so what gets out is harder than what went in.",
     ofInputs<emergentSpectrumChart>},
    {"ions", Along::Space, true, "Each stage needs harder photons than the last, so the zones nest inside each other.",
     ofInputs<ionsChart>},
});

constexpr std::size_t paneTypes = 4;
constexpr std::array<std::string_view, 3> comparisonNames{"", "-ratio", "-difference"};

constexpr auto pages = std::to_array<PageName>({{Page::Profiles, "profiles", "Profiles"},
                                                {Page::History, "history", "History"},
                                                {Page::Front, "front", "Front"},
                                                {Page::Opacity, "opacity", "Opacity"},
                                                {Page::Photons, "photons", "Photons"},
                                                {Page::TimeScales, "time-scales", "Time scales"},
                                                {Page::Spectrum, "spectrum", "Spectrum"},
                                                {Page::Bubble, "bubble", "Bubble"},
                                                {Page::Ions, "ions", "Ions and heat"}});

bool showsAField(const PlotChoice& plot) {
    return static_cast<std::size_t>(plot.kind) < paneTypes;
}

bool takeSuffix(std::string_view& name, std::string_view suffix) {
    const bool found = !suffix.empty() && name.ends_with(suffix);
    name.remove_suffix(found ? suffix.size() : 0);
    return found;
}

std::vector<std::string> fieldKeys() {
    std::vector<std::string> keys(fieldCount);
    for (std::size_t i = 0; i < fieldCount; ++i) {
        keys[i] = nameOf(static_cast<Field>(i)).key;
    }
    return keys;
}

std::vector<std::string> otherPlotNames() {
    std::vector<std::string> names;
    for (const PlotType& type : std::span(types).subspan(paneTypes)) {
        names.emplace_back(type.name);
    }
    return names;
}

std::vector<PlotChoice> ofEachMap(PlotKind kind, const PlotInputs& inputs) {
    std::vector<PlotChoice> plots;
    plots.reserve(inputs.view.maps.size());
    for (const MapSettings& map : inputs.view.maps) {
        plots.push_back({kind, inputs.possible(map)});
    }
    return plots;
}

} // namespace

const PlotType& typeOf(PlotKind kind) {
    static constexpr PlotType given{"plot", Along::Other, false, "", nullptr};
    return kind == PlotKind::Given ? given : types.at(static_cast<std::size_t>(kind));
}

Chart chartOf(const PlotInputs& inputs, const PlotChoice& plot) {
    if (plot.given) {
        return *plot.given;
    }
    Chart chart = typeOf(plot.kind).build(inputs, plot.map);
    chart.preview = inputs.whole().isPreview() && plot.kind != PlotKind::Density && plot.kind != PlotKind::Schedule;
    return chart;
}

QString helpOf(const PlotChoice& plot) {
    return (showsAField(plot) ? nameOf(plot.map.channel.field).help + QString("\n") : QString()) +
           typeOf(plot.kind).help;
}

bool isThinned(const PlotChoice& plot, const Scenario& scenario) {
    const bool ofRows = showsAField(plot) || typeOf(plot.kind).along != Along::Other;
    return ofRows && Thinning(Grid::of(scenario)).thins();
}

MapSettings mapNamed(std::string_view name) {
    MapSettings map;
    std::string_view rest = name;
    for (std::size_t i = 0; i < comparisonNames.size(); ++i) {
        map.comparison = takeSuffix(rest, comparisonNames.at(i)) ? static_cast<Comparison>(i) : map.comparison;
    }
    if (constexpr std::string_view light = "light-"; rest.starts_with(light)) {
        int group = 0;
        const char* const end = rest.data() + rest.size();
        if (std::from_chars(rest.data() + light.size(), end, group).ptr == end && group > 0) {
            map.channel = {Field::Intensity, group - 1};
            return map;
        }
    }
    const std::vector<std::string> keys = fieldKeys();
    const auto key = std::ranges::find(keys, rest);
    if (key == keys.end()) {
        throw InputError("there is no field " + inQuotes(name) + "; choose from " + joined(keys, ", "));
    }
    map.channel.field = static_cast<Field>(key - keys.begin());
    return map;
}

PlotChoice plotNamed(std::string_view name) {
    if (const auto* const type = std::ranges::find(types.begin() + paneTypes, types.end(), name, &PlotType::name);
        type != types.end()) {
        return {static_cast<PlotKind>(type - types.begin())};
    }
    std::string_view rest = name;
    const auto* const type = std::find_if(types.begin(), types.begin() + paneTypes,
                                          [&rest](const PlotType& each) { return takeSuffix(rest, each.name); });
    try {
        return {rest == name ? PlotKind::Map : static_cast<PlotKind>(type - types.begin()), mapNamed(rest)};
    } catch (const InputError&) {
        throw InputError("there is no plot " + inQuotes(name) + "; choose from the maps " + joined(fieldKeys(), ", ") +
                         " (each also with -profile, -history or -bubble), or " + joined(otherPlotNames(), ", "));
    }
}

std::string nameOf(const PlotChoice& plot) {
    std::string name;
    if (showsAField(plot)) {
        const FieldChoice channel = plot.map.channel;
        name.append(nameOf(channel.field).key).append(channel.group ? "-" + std::to_string(*channel.group + 1) : "");
        name.append(comparisonNames.at(static_cast<std::size_t>(plot.map.comparison)));
    }
    return name.append(typeOf(plot.kind).name);
}

void requirePossible(const PlotInputs& inputs, const PlotChoice& plot) {
    const auto require = [&plot](bool holds, const std::string& need) {
        if (!holds) {
            throw InputError("the plot " + inQuotes(nameOf(plot)) + " needs " + need);
        }
    };
    const Field field = plot.map.channel.field;
    const auto groups = std::ssize(inputs.run.runInfo->groups.wavelengths);
    require(inputs.run.has({field}), field == Field::Temperature ? "physics.heating" : "gas.helium");
    require(!plot.map.channel.group || (groups > 1 && *plot.map.channel.group < groups),
            "more wavelength groups than the scenario's " + std::to_string(groups));
    require(plot.map.comparison == Comparison::None || inputs.pinned, "a pinned run: add --pin");
    require(plot.kind != PlotKind::Bubble || inputs.scenario().spherical(), "a sphere");
}

std::span<const PageName> pageNames() {
    return pages;
}

std::vector<PlotChoice> plotsOn(Page page, const PlotInputs& inputs) {
    using enum PlotKind;
    const Scenario& scenario = inputs.scenario();
    std::vector<PlotChoice> plots;
    switch (page) {
    case Page::Profiles:
        return ofEachMap(Profile, inputs);
    case Page::History:
        return ofEachMap(History, inputs);
    case Page::Front:
        return {{Front}, {Speed}, {FrontMeasurements}};
    case Page::Opacity:
        return {{Column}, {Depth}, {Emergent}};
    case Page::Photons:
        return {{Theta}, {PhotonsPerIon}, {Budget}};
    case Page::TimeScales:
        return {{TimeScaleProfile}, {TimeScaleHistory}};
    case Page::Spectrum:
        return {{Spectrum}, {EmergentSpectrum}, {Emergent}};
    case Page::Bubble:
        if (scenario.spherical()) {
            const MapSettings first = inputs.possible(inputs.view.maps.front());
            plots = {{Bubble, first}, {Front}, {Profile, first}};
        }
        break;
    case Page::Ions:
        if (scenario.hasHelium()) {
            plots = {{Ions}, {Front}};
        }
        if (scenario.physics.heating) {
            plots.push_back({Profile, {{Field::Temperature}}});
        }
        if (plots.size() == 1) {
            plots.insert(plots.begin(), {Profile, {{Field::NeutralFraction}}});
            plots.push_back({Front});
        }
    }
    return plots;
}

std::vector<PlotChoice> mapsOf(const PlotInputs& inputs) {
    return ofEachMap(PlotKind::Map, inputs);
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
    return groupsOf({{.map = view.maps[0]}, {.map = view.maps[1]}, {.map = view.maps[2]}});
}

} // namespace ionfront
