#pragma once

#include "ui/charts/model/plot_texts.h"

#include <map>
#include <set>

namespace ionfront {

/// These are the ids of the axes that all plots share.
inline constexpr const char* spaceAxis = "x";
inline constexpr const char* timeAxis = "t";

struct AxisSetting {
    /// The range is in cgs, but for x and t in shares of the whole, so that it follows the domain.
    std::optional<Interval> range;
    std::optional<Scale> scale; ///< This is never Scale::Signed.

    bool operator==(const AxisSetting&) const = default;
};

/// Holds how the user has zoomed the plots, switched their scales, hidden their curves and changed their texts.
struct PlotAdjustments {
    std::map<std::string, AxisSetting> axes;               ///< The key is the axis's id.
    std::map<std::string, std::set<QString>> hiddenCurves; ///< Each plot's name leads to keys of its legend.
    TextsByPlot texts;

    /// Returns an automatic axis with the user's scale and range.
    [[nodiscard]] Axis appliedTo(Axis axis) const;

    /// Gives a chart the texts of the plot of this name.
    void applyTexts(Chart& chart, const std::string& plot) const;

    /// Sets the range of an axis, and keeps x and t within their whole. A range that is too narrow or too wide to draw
    /// changes nothing.
    void zoom(const Axis& shown, Interval range);
    void resetZoom(const Axis& shown);
    void resetAllZooms();
    void switchScale(const Axis& shown);
    void toggleCurve(const std::string& plot, const QString& key);

    bool operator==(const PlotAdjustments&) const = default;
};

} // namespace ionfront
