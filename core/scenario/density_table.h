#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Reads the gas's table of densities in cgs, whatever its units. The table either adds to the ambient gas, or
/// multiplies it between its first and last points.
class DensityTable {
public:
    explicit DensityTable(const Gas& gas)
        : gas_(gas), lengthUnit_(gas.tableLengthUnit.cgs()), densityUnit_(gas.tableUnit.value_or(gas.ambient).cgs()) {}

    /// Returns the x of the first and the last point. The table must not be empty.
    [[nodiscard]] Interval extent() const {
        return Interval{gas_.table.points().front().x, gas_.table.points().back().x}.scaled(lengthUnit_);
    }

    /// Returns the x of the points within a range, where the density may have a kink.
    [[nodiscard]] std::vector<double> kinksWithin(Interval range) const;

    /// These return the density of the table and the ambient gas together: at a place, as its mean over a range, and at
    /// most.
    [[nodiscard]] double at(double x) const;
    [[nodiscard]] double meanOver(Interval range) const;
    [[nodiscard]] double largest() const;

private:
    [[nodiscard]] bool multiplies() const { return !gas_.tableUnit && !gas_.table.empty(); }

    const Gas& gas_;
    double lengthUnit_, densityUnit_;
};

} // namespace ionfront
