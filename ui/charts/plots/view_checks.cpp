#include "ui/charts/plots/view_checks.h"

#include "core/base/input_error.h"
#include "core/base/lookup.h"
#include "core/base/text.h"
#include "ui/charts/model/adjusted_chart.h"

namespace ionfront {
namespace {

void requireEntry(const std::set<QString>& keys, const QString& key, const std::string& setting) {
    if (!keys.contains(key)) {
        const std::string choices = listOf(keys, [](const QString& each) { return each.toStdString(); });
        throw InputError("view " + setting,
                         "there is no curve " + inQuotes(key.toStdString()) +
                             (keys.empty() ? "; the plot has no legend" : "; choose from " + choices));
    }
}

void requireEntries(Chart chart, const PlotAdjustments& adjustments, const std::string& plot) {
    const std::map<QString, QString> renamed = std::exchange(chart.legendNames, {});
    std::set<QString> keys;
    const auto addKeys = [&](Medium medium) {
        std::ranges::transform(legendOf(chart, medium), std::inserter(keys, keys.end()), &LegendEntry::key);
    };
    addKeys(Medium::Window);
    if (const auto hidden = adjustments.hiddenCurves.find(plot); hidden != adjustments.hiddenCurves.end()) {
        for (const QString& key : hidden->second) {
            requireEntry(keys, key, plot + ".hide");
        }
    }
    addKeys(Medium::Figure);
    if (keys.contains(pinnedKey)) { // The run's name may be a part of its curve's entry.
        keys.insert(shownKey);
    }
    for (const auto& [key, name] : renamed) {
        requireEntry(keys, key, plot + ".legend");
    }
}

/// Returns whether the view has a setting for this side that can be meant for no other plot. A setting for an axis that
/// plots share, such as a map's colours, is not wrong if one of them lacks that axis.
bool isSetOnItsOwn(const PlotAdjustments& adjustments, const std::string& plot, Side side) {
    const auto texts = adjustments.texts.find(plot);
    const auto labelsSide = [side](const auto& text) { return info(text.first).side == side; };
    return adjustments.axes.contains(ownAxisId(plot, side)) ||
           (texts != adjustments.texts.end() && std::ranges::any_of(texts->second.parts, labelsSide));
}

} // namespace

void requireViewFits(const PlotInputs& inputs, const PlotChoice& plot) {
    const PlotAdjustments& adjustments = inputs.view.adjustments;
    const Chart chart = chartOf(inputs, plot);
    const std::string name = nameOf(plot);
    requireEntries(chart, adjustments, name);
    for (const Side side : {Side::Bottom, Side::Left, Side::Right}) {
        if (!chart.hasAxisOn(side) && isSetOnItsOwn(adjustments, name, side)) {
            throw InputError("view " + name, "the plot has no such axis");
        }
        const auto setting = adjustments.axes.find(axisIdOf(plot, side));
        if (chart.hasAxisOn(side) && setting != adjustments.axes.end() && setting->second.scale == Scale::Logarithmic) {
            const Axis axis = chart.axes().on(side);
            if (axis.scale == Scale::Linear || (setting->second.range && !axis.zoomed)) {
                throw InputError("view " + name, "an axis that is not above zero cannot be logarithmic");
            }
        }
    }
}

} // namespace ionfront
