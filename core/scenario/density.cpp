#include "core/scenario/density.h"

#include "core/scenario/density_table.h"
#include "core/scenario/geometry.h"

#include <boost/math/quadrature/gauss.hpp>

#include <cmath>
#include <numbers>

namespace ionfront {
namespace {

/// The distance from its centre, in widths, at which a Gaussian clump is cut off. Further out it is below 1e-60 of its
/// peak, and would only make subnormal numbers.
constexpr double clumpReach = 12;

/// Integrates by seven-point Gauss–Legendre quadrature. The range is cut at the points of the density table, and into
/// pieces of a quarter of a clump's width within `clumpReach` of each clump.
template <class Integrand>
double integralOver(const Gas& gas, Interval range, Integrand integrand) {
    std::vector<double> cuts = DensityTable(gas).kinksWithin(range);
    cuts.insert(cuts.end(), {range.from, range.to});
    for (const Clump& clump : gas.clumps) {
        const double piece = clump.width.cgs() / 4;
        const auto piecesTo = [&](double x) {
            return std::clamp((x - clump.centre.cgs()) / piece, -4 * clumpReach - 1, 4 * clumpReach + 1);
        };
        for (auto i = static_cast<int>(std::floor(piecesTo(range.from))) + 1; i < piecesTo(range.to); ++i) {
            cuts.push_back(range.clamp(clump.centre.cgs() + i * piece));
        }
        const double farthest = std::max(range.to - clump.centre.cgs(), clump.centre.cgs() - range.from);
        for (double away = clumpReach * clump.width.cgs(); clump.shape == ClumpShape::Halo && away < farthest;
             away *= 1.5) {
            cuts.insert(cuts.end(), {range.clamp(clump.centre.cgs() - away), range.clamp(clump.centre.cgs() + away)});
        }
    }
    std::ranges::sort(cuts);
    double sum = 0;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        sum += cuts[i] > cuts[i - 1]
                   ? boost::math::quadrature::gauss<double, 7>::integrate(integrand, cuts[i - 1], cuts[i])
                   : 0;
    }
    return sum;
}

/// Returns erf(b) - erf(a), without losing a clump's far wings to cancellation.
double erfDifference(double a, double b) {
    if (a > 1) {
        return std::erfc(a) - std::erfc(b);
    }
    return b < -1 ? std::erfc(-b) - std::erfc(-a) : std::erf(b) - std::erf(a);
}

} // namespace

double densityAt(const Clump& clump, double x) {
    const double offset = std::abs(x - clump.centre.cgs()) / clump.width.cgs();
    if (clump.shape == ClumpShape::Gaussian) {
        return offset < clumpReach ? clump.peak.cgs() * std::exp(-offset * offset) : 0;
    }
    return clump.peak.cgs() * (clump.shape == ClumpShape::Halo ? 1 / (1 + offset * offset) : offset <= 1 ? 1 : 0);
}

double densityAt(const Gas& gas, double x) {
    double density = DensityTable(gas).at(x);
    for (const Clump& clump : gas.clumps) {
        density += densityAt(clump, x);
    }
    return density;
}

double columnOf(const Clump& clump, Interval range) {
    const double width = clump.width.cgs();
    const double from = (range.from - clump.centre.cgs()) / width;
    const double to = (range.to - clump.centre.cgs()) / width;
    switch (clump.shape) {
    case ClumpShape::Flat:
        return clump.peak.cgs() * width * (std::clamp(to, -1.0, 1.0) - std::clamp(from, -1.0, 1.0));
    case ClumpShape::Halo:
        return clump.peak.cgs() * width * std::atan2(to - from, 1 + from * to);
    case ClumpShape::Gaussian:
        break;
    }
    return from < clumpReach && to > -clumpReach
               ? clump.peak.cgs() * width * erfDifference(from, to) / (2 * std::numbers::inv_sqrtpi)
               : 0;
}

double columnOf(const Clump& clump) {
    const double reach = 1e12 * clump.width.cgs();
    return columnOf(clump, {clump.centre.cgs() - reach, clump.centre.cgs() + reach});
}

double meanDensity(const Gas& gas, Interval range) {
    double column = 0;
    for (const Clump& clump : gas.clumps) {
        column += columnOf(clump, range);
    }
    return DensityTable(gas).meanOver(range) + column / range.size();
}

double temperatureWithin(const Gas& gas, Interval range) {
    double excess = 0;
    for (const Clump& clump : gas.clumps) {
        excess +=
            clump.temperature ? std::log(clump.temperature->cgs() / gas.temperature.cgs()) * columnOf(clump, range) : 0;
    }
    return gas.temperature.cgs() * (excess == 0 ? 1 : std::exp(excess / (meanDensity(gas, range) * range.size())));
}

double densityByVolume(const Scenario& scenario, Interval range) {
    const GeometryInfo& geometry = geometryOf(scenario);
    const Gas& gas = scenario.gas;
    if (geometry.areaAt(range.from) == geometry.areaAt(range.to) || (gas.clumps.empty() && gas.table.empty())) {
        return meanDensity(gas, range);
    }
    return integralOver(gas, range, [&](double x) { return densityAt(gas, x) * geometry.areaAt(x); }) /
           (geometry.meanArea(range) * range.size());
}

double squaredDensityIntegral(const Scenario& scenario, Interval range) {
    const GeometryInfo& geometry = geometryOf(scenario);
    return integralOver(scenario.gas, range,
                        [&](double x) { return std::pow(densityAt(scenario.gas, x), 2) * geometry.areaAt(x); });
}

} // namespace ionfront
