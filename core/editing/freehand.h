#pragma once

#include "core/scenario/scenario.h"

#include <map>

namespace ionfront {

/// A stroke of the pen over the density plot. It sets the density where it passes, and leaves the rest as it is.
class FreehandStroke {
public:
    explicit FreehandStroke(double length) : spacing_(length / nodes) {}

    /// In cgs, with a density above zero.
    void extendTo(Point point);

    /// The table cannot be negative. So a clump that the stroke crosses becomes a part of the table, and a stroke below
    /// the ambient level lowers that, for which the table makes up elsewhere.
    [[nodiscard]] Gas appliedTo(Gas gas) const;

private:
    static constexpr int nodes = 200;

    double spacing_;
    std::map<int, double> density_; ///< by node
    std::optional<int> lastNode_;
};

} // namespace ionfront
