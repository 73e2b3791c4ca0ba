#include "ui/charts/view_settings.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/io/run_files.h"
#include "ui/charts/catalogue.h"

namespace ionfront {
namespace {

constexpr auto overlays = std::to_array<OverlayName>({
    {Overlay::Front, "front", "Half-ionised front",
     "The line on the maps along which half of the hydrogen is ionised."},
    {Overlay::FastestChange, "fastest-change", "Fastest change", "The paper's front: where N₀ falls fastest."},
    {Overlay::LightCone, "light-cone", "Light cone", "The first light of each source. Nothing can happen ahead of it."},
    {Overlay::Exact, "exact", "Exact",
     "This scenario has a solution in closed form, drawn dotted. For a sphere it assumes pure hydrogen and a sharp "
     "front."},
    {Overlay::SteadyState, "steady-state", "Steady state",
     "Where the gas would end up if the source shone for ever, from an independent differential equation."},
    {Overlay::Stencil, "stencil", "Stencil",
     "Play the march cell by cell. Each needs only the light from its neighbour (orange) and its own past (blue)."},
});

/// The entry with a key. Throws InputError.
template <class Entries, class KeyOf>
auto named(const Entries& entries, std::string_view key, KeyOf keyOf) {
    const auto entry = std::ranges::find(entries, trimmed(key), keyOf);
    if (entry == entries.end()) {
        std::vector<std::string> keys;
        std::ranges::transform(entries, std::back_inserter(keys),
                               [&](const auto& each) { return std::string(std::invoke(keyOf, each)); });
        throw InputError(inQuotes(key) + " is not one of " + joined(keys, ", "));
    }
    return entry;
}

std::vector<std::string_view> itemsOf(std::string_view list) {
    return list.empty() || list == "none" ? std::vector<std::string_view>() : split(list, ',');
}

double shareOf(double value, double whole) {
    if (value < 0 || value > whole * (1 + 1e-9)) {
        throw InputError("lies outside the run");
    }
    return std::min(value / whole, 1.0);
}

Interval zoomOf(std::string_view text, Unit unit, double whole) {
    std::vector<double> ends;
    for (const std::string_view end : split(text, ':')) {
        ends.push_back(shareOf(parseQuantity(end, unit).cgs(), whole));
    }
    if (ends.size() != 2 || ends[1] - ends[0] < 1e-6) {
        throw InputError(inQuotes(text) + " is not a rising range such as 1:2");
    }
    return {ends[0], ends[1]};
}

void setMaps(View& view, const Scenario& /*scenario*/, std::string_view list) {
    const std::vector<std::string_view> names = itemsOf(list);
    if (names.size() > view.maps.size()) {
        throw InputError("there are three maps");
    }
    std::ranges::transform(names, view.maps.begin(), [](std::string_view name) { return mapNamed(trimmed(name)); });
}

void setTimes(View& view, const Scenario& scenario, std::string_view list) {
    view.markedTimes.clear();
    for (const double time : itemsOf(list).empty() ? std::vector<double>() : parseTimes(list, scenario)) {
        view.markedTimes.insert(view.time = shareOf(time, scenario.duration()));
    }
    if (view.markedTimes.size() > View::mostMarkedTimes) {
        throw InputError("at most " + std::to_string(View::mostMarkedTimes) + " times can be shown at once");
    }
}

struct Setting {
    std::string_view key;
    void (*apply)(View&, const Scenario&, std::string_view value);
};

constexpr auto settings = std::to_array<Setting>({
    {"maps", setMaps},
    {"page", [](View& view, const Scenario&,
                std::string_view key) { view.page = named(pageNames(), key, &PageName::key)->page; }},
    {"time",
     [](View& view, const Scenario& scenario, std::string_view text) {
         view.time = shareOf(parseQuantity(text, Unit::Megayear).cgs(), scenario.duration());
     }},
    {"times", setTimes},
    {"x",
     [](View& view, const Scenario& scenario, std::string_view text) {
         view.place = shareOf(parseQuantity(text, Unit::Kiloparsec).cgs(), scenario.length());
     }},
    {"x-range", [](View& view, const Scenario& scenario,
                   std::string_view text) { view.xZoom = zoomOf(text, Unit::Kiloparsec, scenario.length()); }},
    {"t-range", [](View& view, const Scenario& scenario,
                   std::string_view text) { view.timeZoom = zoomOf(text, Unit::Megayear, scenario.duration()); }},
    {"overlays",
     [](View& view, const Scenario&, std::string_view list) {
         view.overlays.clear();
         for (const std::string_view key : itemsOf(list)) {
             view.overlays.insert(named(overlays, key, &OverlayName::key)->overlay);
         }
     }},
    {"control", [](View& view, const Scenario& scenario,
                   std::string_view key) { view.control = addressOf(trimmed(key), scenario); }},
    {"colours",
     [](View& view, const Scenario&, std::string_view name) {
         for (MapSettings& map : view.maps) {
             map.colours = static_cast<Colours>(named(colourNames, name, std::identity()) - colourNames.begin());
         }
     }},
});

} // namespace

std::span<const OverlayName> overlayNames() {
    return overlays;
}

void applyViewSetting(View& view, const Scenario& scenario, std::string_view setting) {
    const auto [key, value] = keyAndValue(setting);
    try {
        named(settings, key, &Setting::key)->apply(view, scenario, value);
    } catch (const InputError& error) {
        throw InputError("view " + std::string(key), error.what());
    }
}

} // namespace ionfront
