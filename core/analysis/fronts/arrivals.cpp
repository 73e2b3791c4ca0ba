#include "core/analysis/fronts/arrivals.h"

#include <limits>

namespace ionfront {

Arrivals::Arrivals(const Grid& onGrid) : grid(onGrid), times(grid.cells, std::numeric_limits<double>::infinity()) {}

void Arrivals::add(const Band& band, const FrontCrossings& crossings) {
    if (band.arrivals) {
        for (const auto [cell, time] : *band.arrivals) {
            times[cell] = std::min(times[cell], time);
        }
        return;
    }
    for (const auto [step, cell] : crossings.halfInTime) {
        const double before = band.neutralFraction(step - 1)[cell];
        const double share = (before - 0.5) / (before - band.neutralFraction(step)[cell]);
        times[cell] = std::min(times[cell], band.timeAfter(step - 1) + share * grid.dt());
    }
}

} // namespace ionfront
