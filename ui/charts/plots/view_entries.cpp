#include "ui/charts/plots/view_entries.h"

#include "core/base/lookup.h"
#include "core/base/numbers.h"
#include "ui/charts/plots/pages.h"
#include "ui/charts/plots/view_settings.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/overlays.h"

namespace ionfront {
namespace {

std::string textIn(Unit unit, double cgs) {
    return exactText({roundedToDigits(cgs / info(unit).cgs, 12), unit});
}

template <class Items, class Text>
std::string commaList(const Items& items, Text text) {
    return items.empty() ? "none" : replaced(listOf(items, text), ", ", ",");
}

/// Says how an axis's range and scale are written: the start of their keys, the unit, and what a 1 in the stored range
/// is in cgs.
struct AxisKey {
    std::string prefix;
    Unit unit = Unit::None;
    double cgs = 1;
};

AxisKey keyOfAxis(const std::string& id, const Scenario& scenario) {
    if (id == spaceAxis) {
        return {"x-", scenario.lengthUnit(), scenario.length()};
    }
    if (id == timeAxis) {
        return {"t-", scenario.timeUnit(), scenario.duration()};
    }
    if (id == axisIdOf({PlotKind::Spectrum}, Side::Bottom)) {
        return {"spectrum.x-", Unit::Angstrom};
    }
    if (id == axisIdOf({PlotKind::MeanSignal}, Side::Bottom)) {
        return {"mean-21cm.x-"};
    }
    const PlotChoice plot = plotNamed(id.substr(0, id.find('.')));
    const Side side = id.ends_with(".x") ? Side::Bottom : id.ends_with(".y") ? Side::Left : Side::Right;
    return {side == info(plot.kind).values ? nameOf(plot) + "." : id + "-", bareUnitOf(plot, side)};
}

void addTexts(std::vector<ViewEntry>& entries, const TextsByPlot& texts) {
    for (const auto& [plot, own] : texts) {
        for (const auto& [part, text] : own.parts) {
            entries.push_back({(plot + ".").append(info(part).key), text.toStdString()});
        }
        for (const auto& [key, name] : own.legendNames) {
            entries.push_back({(plot + ".").append(legendPrefix).append(key.toStdString()), name.toStdString()});
        }
    }
}

void addAdjustments(std::vector<ViewEntry>& entries, const PlotAdjustments& adjustments, const Scenario& scenario) {
    for (const auto& [id, setting] : adjustments.axes) {
        const AxisKey key = keyOfAxis(id, scenario);
        if (setting.scale) {
            entries.push_back({key.prefix + "scale", setting.scale == Scale::Linear ? "linear" : "log"});
        }
        if (setting.range) {
            const Interval range = setting.range->scaled(key.cgs);
            entries.push_back({key.prefix + "range", textIn(key.unit, range.from) + ":" + textIn(key.unit, range.to)});
        }
    }
    for (const auto& [plot, curves] : adjustments.hiddenCurves) {
        if (!curves.empty()) {
            entries.push_back(
                {plot + ".hide", commaList(curves, [](const QString& key) { return key.toStdString(); })});
        }
    }
}

} // namespace

std::vector<ViewEntry> entriesOf(const View& view, const Scenario& scenario) {
    const View plain;
    std::vector<ViewEntry> entries;
    const auto add = [&entries](bool differs, const char* key, const std::string& value) {
        if (differs) {
            entries.push_back({key, value});
        }
    };
    const auto mapName = [](const MapSettings& map) { return nameOf(map); };
    const auto coloursName = [](const MapSettings& map) {
        return map.colours ? rowWith(colourMaps(), &NamedColourMap::colours, *map.colours).key : "usual";
    };
    const auto overlayName = [](Overlay overlay) {
        return rowWith(overlayTable(), &OverlayInfo::overlay, overlay).key;
    };
    const auto timeText = [&](double share) { return textIn(scenario.timeUnit(), share * scenario.duration()); };
    add(commaList(view.maps, mapName) != commaList(plain.maps, mapName), "maps", commaList(view.maps, mapName));
    add(commaList(view.maps, coloursName) != commaList(plain.maps, coloursName), "colours",
        commaList(view.maps, coloursName));
    add(view.page != plain.page, "page", std::string(info(view.page).key));
    add(!view.markedTimes.empty(), "times", commaList(view.markedTimes, timeText));
    add(view.time != plain.time || !view.markedTimes.empty(), "time", timeText(view.time));
    add(view.place != plain.place, "x", textIn(scenario.lengthUnit(), view.place * scenario.length()));
    add(view.sight.has_value(), "y", textIn(scenario.lengthUnit(), view.sight.value_or(0) * scenario.height()));
    add(view.planeNormal != plain.planeNormal, "plane", std::string(nameOf(view.planeNormal)));
    add(view.planeDepth.has_value(), "depth",
        textIn(scenario.lengthUnit(), view.planeDepth.value_or(0) * scenario.length()));
    add(view.turn != plain.turn, "turn",
        exactNumber(std::round(view.turn.azimuth)) + "," + exactNumber(std::round(view.turn.elevation)));
    add(view.sceneField.has_value(), "scene", std::string(info(view.sceneField.value_or(Field{})).key));
    add(view.overlays != plain.overlays, "overlays", commaList(view.overlays, overlayName));
    add(view.control && view.control->existsIn(scenario), "control", view.control ? view.control->key() : "");
    add(view.presented != plain.presented, "present", commaList(view.presented, std::identity()));
    add(view.sliders.has_value(), "sliders",
        commaList(view.sliders.value_or(std::set<std::string>()), std::identity()));
    addAdjustments(entries, view.adjustments, scenario);
    addTexts(entries, view.adjustments.texts);
    return entries;
}

View viewOf(const std::vector<ViewEntry>& entries, const Scenario& scenario) {
    View view;
    for (const ViewEntry& entry : entries) {
        try {
            applyViewSetting(view, scenario, entry.key + "=" + entry.value);
        } catch (const InputError& error) {
            throw InputError("line " + std::to_string(entry.line) + ": " + error.what());
        }
    }
    return view;
}

} // namespace ionfront
