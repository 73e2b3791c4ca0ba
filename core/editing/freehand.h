#pragma once

#include "core/scenario/scenario.h"

#include <map>

namespace ionfront {

/// A stroke of the pen over the density plot. It redraws the floor on which the clumps stand (ambient + table) where
/// it passes, and leaves the rest as it is.
class FreehandStroke {
public:
    explicit FreehandStroke(double length) : spacing_(length / nodes) {}

    /// In cgs, with a density above zero.
    void extendTo(Point point);

    /// The table cannot be negative, so a stroke below the ambient level lowers that, and the table makes up for it.
    [[nodiscard]] Gas appliedTo(Gas gas) const;

private:
    static constexpr int nodes = 200;

    double spacing_;
    std::map<int, double> density_; ///< by node
    std::optional<int> lastNode_;
};

} // namespace ionfront
