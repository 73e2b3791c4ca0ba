#include "ui/charts/plots/view_settings.h"

#include "core/base/input_error.h"
#include "core/base/lookup.h"
#include "core/base/text.h"
#include "core/io/run_files.h"
#include "core/scenario/cosmology.h"
#include "ui/charts/plots/catalogue.h"
#include "ui/charts/plots/pages.h"
#include "ui/charts/view/overlays.h"
#include "ui/common/wording.h"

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

double valueIn(std::string_view text, Unit unit, const Scenario& scenario) {
    return resolved(scenario, parseQuantity(text, unit, scenario.expands() ? UnitSet::WithComoving : UnitSet::Fixed))
        .cgs();
}

Interval rangeIn(std::string_view text, Unit unit, const Scenario& scenario) {
    std::vector<double> ends;
    for (const std::string_view end : split(text, ':')) {
        ends.push_back(valueIn(end, unit, scenario));
    }
    if (ends.size() != 2 || ends[1] - ends[0] <= 1e-6 * std::max(std::abs(ends[0]), std::abs(ends[1]))) {
        throw InputError(inQuotes(text) + " is not a rising range such as 1:2");
    }
    if (!Interval{1e-90, 1e90}.contains(std::max(std::abs(ends[0]), std::abs(ends[1])))) {
        throw InputError(inQuotes(text) + " is too large or too small to draw");
    }
    return {ends[0], ends[1]};
}

void setRange(View& view, const Scenario& scenario, const std::string& axis, std::string_view text, Unit unit) {
    if (axis == spaceAxis || axis == timeAxis) {
        const double whole = axis == spaceAxis ? scenario.length() : scenario.duration();
        const Interval range = rangeIn(text, axis == spaceAxis ? Unit::Kiloparsec : Unit::Megayear, scenario);
        view.adjustments.axes[axis].range = Interval{shareOf(range.from, whole), shareOf(range.to, whole)};
    } else {
        view.adjustments.axes[axis].range = rangeIn(text, unit, scenario);
    }
}

struct ScaleName {
    std::string_view key;
    Scale scale;
};

void setScale(View& view, const std::string& axis, std::string_view name) {
    static constexpr auto scales = std::to_array<ScaleName>({{"linear", Scale::Linear}, {"log", Scale::Logarithmic}});
    view.adjustments.axes[axis].scale = rowNamed(scales, &ScaleName::key, name).scale;
}

enum class PlotAspect : std::uint8_t { Range, Scale, Hide };

struct PlotSetting {
    std::string_view key;
    PlotAspect aspect;
    std::optional<Side> side; ///< Without a side, the setting is for the axis of the plot's values.
};

constexpr auto plotSettings = std::to_array<PlotSetting>({{"range", PlotAspect::Range},
                                                          {"scale", PlotAspect::Scale},
                                                          {"hide", PlotAspect::Hide},
                                                          {"x-range", PlotAspect::Range, Side::Bottom},
                                                          {"x-scale", PlotAspect::Scale, Side::Bottom},
                                                          {"y-range", PlotAspect::Range, Side::Left},
                                                          {"y-scale", PlotAspect::Scale, Side::Left},
                                                          {"right-range", PlotAspect::Range, Side::Right},
                                                          {"right-scale", PlotAspect::Scale, Side::Right}});

QString textIn(std::string_view value) {
    QString text = plainLine(qt(value));
    if (text.size() > PlotTexts::mostCharacters) {
        throw InputError("a text may have at most " + std::to_string(PlotTexts::mostCharacters) + " characters");
    }
    return text;
}

/// Applies a setting of the form PLOT.KEY=VALUE.
void applyPlotSetting(View& view, const Scenario& scenario, std::string_view key, std::string_view value) {
    const PlotChoice plot = plotNamed(key.substr(0, key.find('.')));
    const std::string_view aspect = key.substr(key.find('.') + 1);
    if (const auto text = std::ranges::find(textPartTable(), aspect, &TextPartInfo::key);
        text != textPartTable().end()) {
        view.adjustments.texts[nameOf(plot)].parts[text->part] = textIn(value);
        return;
    }
    if (aspect.starts_with(legendPrefix)) {
        view.adjustments.texts[nameOf(plot)].legendNames[qt(aspect.substr(legendPrefix.size()))] = textIn(value);
        return;
    }
    const auto found = std::ranges::find(plotSettings, aspect, &PlotSetting::key);
    if (found == plotSettings.end()) {
        throw InputError("a plot has no " + inQuotes(aspect) + "; choose from " +
                         listOf(plotSettings, &PlotSetting::key) + ", " + listOf(textPartTable(), &TextPartInfo::key) +
                         ", legend.ENTRY");
    }
    const PlotSetting& setting = *found;
    const Side side = setting.side.value_or(info(plot.kind).values);
    if (setting.aspect == PlotAspect::Range) {
        setRange(view, scenario, axisIdOf(plot, side), value, bareUnitOf(plot, side));
    } else if (setting.aspect == PlotAspect::Scale) {
        setScale(view, axisIdOf(plot, side), value);
    } else {
        std::set<QString>& hidden = view.adjustments.hiddenCurves[nameOf(plot)] = {};
        std::ranges::for_each(itemsOf(value), [&hidden](std::string_view name) { hidden.insert(qt(trimmed(name))); });
    }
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

/// Takes one name for all three maps, or one for each.
void setColours(View& view, const Scenario& /*scenario*/, std::string_view list) {
    const std::vector<std::string_view> names = split(list, ',');
    if (names.size() != 1 && names.size() != view.maps.size()) {
        throw InputError("give one name, or one for each of the three maps");
    }
    for (std::size_t i = 0; i < view.maps.size(); ++i) {
        const std::string_view name = trimmed(names[i % names.size()]);
        view.maps.at(i).colours =
            name == "usual" ? std::nullopt : std::optional(rowNamed(colourMaps(), &NamedColourMap::key, name).colours);
    }
}

void setPresented(View& view, const Scenario& /*scenario*/, std::string_view list) {
    const std::vector<std::string_view> names = itemsOf(list);
    if (names.empty() || names.size() > 2) {
        throw InputError("give one or two plots");
    }
    view.presented.clear();
    for (const std::string_view name : names) {
        view.presented.push_back(nameOf(plotNamed(trimmed(name))));
    }
}

void setSliders(View& view, const Scenario& /*scenario*/, std::string_view list) {
    view.sliders.emplace();
    for (const std::string_view key : itemsOf(list)) {
        view.sliders->insert(addressOf(trimmed(key)).key());
    }
}

void setPlane(View& view, const Scenario& /*scenario*/, std::string_view axis) {
    view.planeNormal = rowNamed(coordinates, [](Coordinate each) { return nameOf(each); }, axis);
}

void setTurn(View& view, const Scenario& /*scenario*/, std::string_view list) {
    const std::vector<std::string_view> angles = split(list, ',');
    if (angles.size() != 2) {
        throw InputError("give the azimuth and the elevation in degrees, such as 30,20");
    }
    view.turn = {parseQuantity(angles[0], Unit::None).number, parseQuantity(angles[1], Unit::None).number};
    if (std::abs(view.turn.elevation) > 90) {
        throw InputError("the elevation must lie between -90 and 90 degrees");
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
         view.place = shareOf(valueIn(text, Unit::Kiloparsec, scenario), scenario.length());
     }},
    {"y",
     [](View& view, const Scenario& scenario, std::string_view text) {
         view.sight = shareOf(valueIn(text, Unit::Kiloparsec, scenario), scenario.height());
     }},
    {"plane", setPlane},
    {"depth",
     [](View& view, const Scenario& scenario, std::string_view text) {
         view.planeDepth = shareOf(valueIn(text, Unit::Kiloparsec, scenario), scenario.length());
     }},
    {"turn", setTurn},
    {"scene",
     [](View& view, const Scenario&, std::string_view name) {
         view.sceneField =
             trimmed(name) == "gas" ? std::nullopt : std::optional(rowNamed(fieldTable(), &FieldInfo::key, name).field);
     }},
    {"x-range", [](View& view, const Scenario& scenario,
                   std::string_view text) { setRange(view, scenario, spaceAxis, text, Unit::None); }},
    {"t-range", [](View& view, const Scenario& scenario,
                   std::string_view text) { setRange(view, scenario, timeAxis, text, Unit::None); }},
    {"x-scale", [](View& view, const Scenario&, std::string_view name) { setScale(view, spaceAxis, name); }},
    {"t-scale", [](View& view, const Scenario&, std::string_view name) { setScale(view, timeAxis, name); }},
    {"overlays",
     [](View& view, const Scenario&, std::string_view list) {
         view.overlays.clear();
         for (const std::string_view key : itemsOf(list)) {
             view.overlays.insert(rowNamed(overlayTable(), &OverlayInfo::key, key).overlay);
         }
     }},
    {"control", [](View& view, const Scenario& scenario,
                   std::string_view key) { view.control = addressOf(trimmed(key), scenario); }},
    {"colours", setColours},
    {"present", setPresented},
    {"sliders", setSliders},
});

/// Splits KEY=VALUE. The key of a legend's entry may hold an equals sign between spaces, as "τ = 1" does.
std::pair<std::string_view, std::string_view> splitSetting(std::string_view setting) {
    const auto plain = keyAndValue(setting);
    const bool namesAnEntry = plain.first.find(legendPrefix) != std::string_view::npos;
    for (std::size_t i = 1; namesAnEntry && i < setting.size(); ++i) {
        if (setting[i] == '=' && setting[i - 1] != ' ') {
            return {trimmed(setting.substr(0, i)), trimmed(setting.substr(i + 1))};
        }
    }
    return plain;
}

} // namespace

Unit bareUnitOf(const PlotChoice& plot, Side side) {
    const PlotInfo& row = info(plot.kind);
    if (side != row.values) {
        return side == Side::Right ? Unit::None : row.alongUnit;
    }
    return row.source != PlotSource::Field            ? row.unit
           : plot.map.comparison == Comparison::Ratio ? Unit::None
                                                      : info(plot.map.channel.field).unit;
}

void applyViewSetting(View& view, const Scenario& scenario, std::string_view setting) {
    const auto [key, value] = splitSetting(setting);
    try {
        key.find('.') == std::string_view::npos ? rowNamed(settings, &Setting::key, key).apply(view, scenario, value)
                                                : applyPlotSetting(view, scenario, key, value);
    } catch (const InputError& error) {
        throw InputError("view " + std::string(key), error.what());
    }
}

} // namespace ionfront
