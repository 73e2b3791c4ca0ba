#pragma once

#include "core/scenario/plane_grid.h"
#include "core/solver/band.h"

namespace ionfront {

/// A slice at one of the grid's times, by cell. As in a band, the light and dN0/dt are means over the step that ends
/// then, or at t = 0 over the first.
struct Plane {
    Grid grid;
    PlaneGrid cells;
    int stepsDone = 0;
    std::vector<double> density;      ///< Ntot at t = 0
    std::vector<double> rateOfChange; ///< at that density
    std::array<std::vector<double>, recordedCount> arrays;
    std::vector<double> arrivals;    ///< when the hydrogen first became half ionised; infinity if it has not
    std::vector<Point> ionisedAreas; ///< against time, after each of the steps that were taken since the last plane

    [[nodiscard]] const std::vector<double>& of(Recorded what) const { return arrays[static_cast<std::size_t>(what)]; }
    [[nodiscard]] std::vector<double>& of(Recorded what) { return arrays[static_cast<std::size_t>(what)]; }
    [[nodiscard]] double time() const { return grid.time(stepsDone); }
    [[nodiscard]] Interval step() const {
        return {grid.time(std::max(stepsDone, 1) - 1), grid.time(std::max(stepsDone, 1))};
    }
};

} // namespace ionfront
