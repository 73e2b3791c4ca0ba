#pragma once

#include "core/scenario/scenario.h"

#include <map>

namespace ionfront {

/// A stroke of the pen over the density plot. It sets the density where it passes, and leaves the rest as it is.
class FreehandStroke {
public:
    explicit FreehandStroke(double length) : spacing_(length / nodes) {}

    /// Continues the stroke to a point, whose x and density are in cgs. The density must be above zero.
    void extendTo(Point point);

    /// Returns the gas with the stroke drawn into its density table. The table cannot be negative, so a clump that the
    /// stroke crosses becomes a part of it. For the same reason a stroke below the ambient density lowers that density,
    /// and the table makes up the difference elsewhere.
    [[nodiscard]] Gas appliedTo(Gas gas) const;

private:
    static constexpr int nodes = 200;

    double spacing_;
    std::map<int, double> density_; ///< The drawn density at each node that the stroke has passed.
    std::optional<int> lastNode_;
};

} // namespace ionfront
