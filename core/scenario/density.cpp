#include "core/scenario/density.h"

#include "core/physics/constants.h"

#include <cmath>
#include <numbers>

namespace ionfront {
namespace {

/// erf(b) - erf(a), without losing a clump's far wings to cancellation.
double erfDifference(double a, double b) {
    if (a > 1) {
        return std::erfc(a) - std::erfc(b);
    }
    return b < -1 ? std::erfc(-b) - std::erfc(-a) : std::erf(b) - std::erf(a);
}

/// In widths from the centre. Further out a clump is below 1e-60 of its peak, and only makes subnormal numbers.
constexpr double clumpReach = 12;

} // namespace

double densityAt(const Gas& gas, double x) {
    double density = gas.ambient.cgs() + gas.table.at(x / constants::kiloparsec);
    for (const Clump& clump : gas.clumps) {
        const double offset = (x - clump.centre.cgs()) / clump.width.cgs();
        density += std::abs(offset) < clumpReach ? clump.peak.cgs() * std::exp(-offset * offset) : 0;
    }
    return density;
}

double meanDensity(const Gas& gas, Interval range) {
    double column = gas.table.integral(range.scaled(1 / constants::kiloparsec)) * constants::kiloparsec;
    for (const Clump& clump : gas.clumps) {
        const double width = clump.width.cgs();
        const double from = (range.from - clump.centre.cgs()) / width;
        const double to = (range.to - clump.centre.cgs()) / width;
        if (from < clumpReach && to > -clumpReach) {
            column += clump.peak.cgs() * width * erfDifference(from, to) / (2 * std::numbers::inv_sqrtpi);
        }
    }
    return gas.ambient.cgs() + column / range.size();
}

} // namespace ionfront
