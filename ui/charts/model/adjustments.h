#pragma once

#include "ui/charts/model/axis.h"

#include <map>
#include <set>

namespace ionfront {

/// The ids of the axes that all plots share.
inline constexpr const char* spaceAxis = "x";
inline constexpr const char* timeAxis = "t";

struct AxisSetting {
    std::optional<Interval> range; ///< in cgs; for x and t as shares of the whole, so that it follows the domain
    std::optional<Scale> scale;    ///< Linear or Logarithmic

    bool operator==(const AxisSetting&) const = default;
};

/// How the user has zoomed the plots, switched their scales and hidden their curves.
struct PlotAdjustments {
    std::map<std::string, AxisSetting> axes;               ///< by id
    std::map<std::string, std::set<QString>> hiddenCurves; ///< by the plot's name, the keys of its legend

    /// An automatic axis with the user's scale and range.
    [[nodiscard]] Axis appliedTo(Axis axis) const;

    /// Keeps x and t within the whole. A range that is too narrow or too wide to draw changes nothing.
    void zoom(const Axis& shown, Interval range);
    void resetZoom(const Axis& shown);
    void resetAllZooms();
    void switchScale(const Axis& shown);
    void toggleCurve(const std::string& plot, const QString& key);

    bool operator==(const PlotAdjustments&) const = default;
};

} // namespace ionfront
