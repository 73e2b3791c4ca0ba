#include "ui/charts/view_settings.h"

#include "core/base/input_error.h"
#include "core/base/lookup.h"
#include "core/base/text.h"
#include "core/io/run_files.h"
#include "ui/charts/catalogue.h"
#include "ui/charts/overlays.h"
#include "ui/charts/pages.h"

namespace ionfront {
namespace {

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
                std::string_view key) { view.page = rowNamed(pageTable(), &PageInfo::key, key).page; }},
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
             view.overlays.insert(rowNamed(overlayTable(), &OverlayInfo::key, key).overlay);
         }
     }},
    {"control", [](View& view, const Scenario& scenario,
                   std::string_view key) { view.control = addressOf(trimmed(key), scenario); }},
    {"colours",
     [](View& view, const Scenario&, std::string_view name) {
         for (MapSettings& map : view.maps) {
             map.colours = rowNamed(colourMaps(), &NamedColourMap::key, name).colours;
         }
     }},
});

} // namespace

void applyViewSetting(View& view, const Scenario& scenario, std::string_view setting) {
    const auto [key, value] = keyAndValue(setting);
    try {
        rowNamed(settings, &Setting::key, key).apply(view, scenario, value);
    } catch (const InputError& error) {
        throw InputError("view " + std::string(key), error.what());
    }
}

} // namespace ionfront
