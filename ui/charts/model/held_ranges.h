#pragma once

#include "ui/charts/model/chart.h"

#include <map>

namespace ionfront {

/// Remembers the automatic ranges that the plots have shown so far. Later runs keep them, so that a change in the
/// picture is a change in the gas.
class HeldRanges {
public:
    /// Gives the chart's axes of values their held ranges, widened where the data need it.
    void applyTo(Chart& chart) const;

    /// Says how much of a run a chart shows. A chart of a part can widen a held range, but cannot be the first to set
    /// one.
    enum class Extent : std::uint8_t { Part, Whole };
    void remember(const Chart& chart, Extent extent);

    void forget(const std::string& axis) { axes_.erase(axis); }

private:
    std::map<std::string, Axis> axes_; ///< The key is the axis's id.
};

} // namespace ionfront
