#pragma once

#include "ui/charts/model/chart.h"

#include <map>

namespace ionfront {

/// Finds the ranges that hold the data of all frames of some plots, so that no axis and no colour changes its meaning.
class SteadyScales {
public:
    /// Widens the ranges of the plot of this name to those of a chart.
    void include(const std::string& plot, const Chart& chart);

    /// Gives a chart the ranges of the plot of this name.
    void applyTo(const std::string& plot, Chart& chart) const;

private:
    struct Held {
        Axis axis;
        bool hasData = false; ///< The range of a chart with nothing in it gives way to the first that has data.
    };

    std::map<QString, Held> axes_;
};

} // namespace ionfront
