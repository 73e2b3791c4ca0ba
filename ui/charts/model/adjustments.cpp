#include "ui/charts/model/adjustments.h"

#include <cmath>

namespace ionfront {
namespace {

/// Moves a range into the whole of x or t, and returns it as shares of that. Returns nothing if it covers the whole.
std::optional<Interval> withinWhole(Axis axis, Interval range) {
    axis.range = axis.whole.value();
    const Interval wanted{axis.shareOf(range.from), axis.shareOf(range.to)};
    if (wanted.size() > 1 - 1e-9) {
        return std::nullopt;
    }
    const double from = std::clamp(wanted.from, 0.0, 1 - wanted.size());
    const Interval kept = axis.between({from, from + wanted.size()}).scaled(1 / axis.range.to);
    return Interval{from == 0 ? 0 : kept.from, std::min(kept.to, 1.0)};
}

bool canBeDrawn(const Axis& axis, Interval range) {
    const double largest = std::max(std::abs(range.from), std::abs(range.to));
    const double narrowest = 1e-4 * (axis.whole && axis.scale == Scale::Linear ? axis.whole->to : largest);
    const bool shrinks = axis.shareOf(range.to) - axis.shareOf(range.from) < 0.999;
    return range.size() > (shrinks ? narrowest : 0) && Interval{1e-90, 1e90}.contains(largest) &&
           (axis.scale != Scale::Logarithmic || (range.from > 1e-90 && (shrinks || range.to < 1e40 * range.from)));
}

} // namespace

Axis PlotAdjustments::appliedTo(Axis axis) const {
    const auto found = axes.find(axis.id);
    if (found == axes.end()) {
        return axis;
    }
    const auto& [range, scale] = found->second;
    const bool reachesZero = range && range->from <= 0 && !axis.whole && axis.scale == Scale::Logarithmic;
    const bool linear = scale.value_or(reachesZero ? Scale::Linear : axis.scale) == Scale::Linear;
    if (axis.otherRange && linear != (axis.scale == Scale::Linear)) {
        axis.scale = linear ? Scale::Linear : axis.linearWidth > 0 ? Scale::Signed : Scale::Logarithmic;
        std::swap(axis.range, *axis.otherRange);
        axis.whole = axis.whole ? std::optional(axis.range) : std::nullopt;
    }
    if (range && (axis.scale != Scale::Logarithmic || range->to > 0)) {
        const Interval chosen = range->scaled(axis.whole ? axis.whole->to : 1);
        const bool needsAStart = axis.scale == Scale::Logarithmic && chosen.from <= 0;
        axis.range = {!needsAStart                  ? chosen.from
                      : axis.range.from < chosen.to ? axis.range.from
                                                    : chosen.to / 10,
                      chosen.to};
        axis.zoomed = true;
    }
    return axis;
}

void PlotAdjustments::applyTexts(Chart& chart, const std::string& plot) const {
    if (const auto own = texts.find(plot); own != texts.end()) {
        own->second.applyTo(chart);
    }
}

void PlotAdjustments::zoom(const Axis& shown, Interval range) {
    if (canBeDrawn(shown, range)) {
        axes[shown.id].range = shown.whole ? withinWhole(shown, range) : range;
    }
}

void PlotAdjustments::resetZoom(const Axis& shown) {
    if (axes.contains(shown.id)) {
        axes[shown.id].range.reset();
    }
}

void PlotAdjustments::resetAllZooms() {
    for (auto& [id, setting] : axes) {
        setting.range.reset();
    }
}

void PlotAdjustments::switchScale(const Axis& shown) {
    AxisSetting& setting = axes[shown.id];
    setting = {shown.whole ? setting.range : std::nullopt,
               shown.scale == Scale::Linear ? Scale::Logarithmic : Scale::Linear};
}

void PlotAdjustments::toggleCurve(const std::string& plot, const QString& key) {
    if (std::set<QString>& hidden = hiddenCurves[plot]; hidden.erase(key) == 0) {
        hidden.insert(key);
    }
}

} // namespace ionfront
