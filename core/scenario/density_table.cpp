#include "core/scenario/density_table.h"

#include <algorithm>

namespace ionfront {

std::vector<double> DensityTable::kinksWithin(Interval range) const {
    const std::span<const Point> points = gas_.table.points();
    std::vector<double> kinks;
    for (auto point = std::ranges::upper_bound(points, range.from / lengthUnit_, {}, &Point::x);
         point != points.end() && point->x < range.to / lengthUnit_; ++point) {
        kinks.push_back(range.clamp(point->x * lengthUnit_));
    }
    return kinks;
}

double DensityTable::at(double x) const {
    const bool replacesAmbient = multiplies() && extent().contains(x);
    return (replacesAmbient ? 0 : gas_.ambient.cgs()) + gas_.table.at(x / lengthUnit_) * densityUnit_;
}

double DensityTable::meanOver(Interval range) const {
    const double replaced = multiplies() ? (range.clamp(extent().to) - range.clamp(extent().from)) / range.size() : 0;
    return (1 - replaced) * gas_.ambient.cgs() +
           gas_.table.integral(range.scaled(1 / lengthUnit_)) * lengthUnit_ * densityUnit_ / range.size();
}

double DensityTable::largest() const {
    const double peak = gas_.table.largest() * densityUnit_;
    return multiplies() ? std::max(peak, gas_.ambient.cgs()) : peak + gas_.ambient.cgs();
}

} // namespace ionfront
