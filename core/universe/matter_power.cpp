#include "core/universe/matter_power.h"

#include "core/physics/constants.h"
#include "core/physics/expansion.h"

#include <boost/math/quadrature/gauss.hpp>

#include <cmath>
#include <numbers>

namespace ionfront {

double CosmicParameters::hubbleAt(double redshift) const {
    return 1e7 * h / constants::megaparsec * std::sqrt(matter * std::pow(1 + redshift, 3) + 1 - matter);
}

MatterPower::MatterPower(const CosmicParameters& universe) : universe_(universe) {
    const double matter = universe.matter * universe.h * universe.h;
    const double share = std::min(universe.baryons / universe.matter, 1.0);
    soundHorizon_ = 44.5 * std::log(9.83 / matter) / std::sqrt(1 + 10 * std::pow(share * matter, 0.75));
    // The fit turns negative if nearly all matter is baryons.
    suppression_ =
        std::max(1 - 0.328 * std::log(431 * matter) * share + 0.38 * std::log(22.3 * matter) * share * share, 0.01);
    amplitude_ = universe.sigma8 * universe.sigma8 / varianceWithin(8 / universe.h);
}

double MatterPower::at(double wavenumber) const {
    const double crossed = std::pow(0.43 * wavenumber * soundHorizon_, 2);
    const double matter =
        universe_.matter * universe_.h * universe_.h * (suppression_ + (1 - suppression_) / (1 + crossed * crossed));
    const double q = wavenumber * std::pow(backgroundTemperature(0) / 2.7, 2) / matter;
    const double logarithm = std::log(2 * std::numbers::e + 1.8 * q);
    const double transfer = logarithm / (logarithm + (14.2 + 731 / (1 + 62.5 * q)) * q * q);
    return amplitude_ * std::pow(wavenumber, universe_.tilt) * transfer * transfer;
}

double MatterPower::sigmaOf(double mass) const {
    const double volume = mass / (universe_.matter * universe_.criticalDensity());
    return std::sqrt(varianceWithin(std::cbrt(3 * volume / (4 * std::numbers::pi))));
}

/// Sums k³ P W²/(2π²) in equal steps of ln k, where W is the window of a sphere.
double MatterPower::varianceWithin(double radius) const {
    constexpr double step = 0.04;
    constexpr int steps = 450;
    double sum = 0;
    for (int i = 0; i < steps; ++i) {
        const double x = 100 * std::exp(-step * i);
        const double window = x < 1e-3 ? 1 : 3 * (std::sin(x) - x * std::cos(x)) / (x * x * x);
        const double wavenumber = x / radius;
        sum += wavenumber * wavenumber * wavenumber * at(wavenumber) * window * window;
    }
    return sum * step / (2 * std::numbers::pi * std::numbers::pi);
}

Growth::Growth(const CosmicParameters& universe) : matter_(universe.matter), today_(integralUpTo(1)) {}

/// D is proportional to H times the integral of da/(aH)³.
double Growth::factorAt(double redshift) const {
    const double scale = 1 / (1 + redshift);
    return std::sqrt(squaredHubbleAt(scale)) * integralUpTo(scale) / today_;
}

double Growth::rateAt(double redshift) const {
    const double scale = 1 / (1 + redshift);
    const double squared = squaredHubbleAt(scale);
    return (1 / (std::sqrt(squared) * integralUpTo(scale)) - 1.5 * matter_ / scale) / (scale * scale * squared);
}

/// Returns the integral of da/(aH)³, with H in units of today's. It is taken over √a, in which it is smooth.
double Growth::integralUpTo(double scale) const {
    return boost::math::quadrature::gauss<double, 20>::integrate(
        [this](double root) {
            const double squared = root * root * root * root * squaredHubbleAt(root * root);
            return 2 * root / (squared * std::sqrt(squared));
        },
        0.0, std::sqrt(scale));
}

} // namespace ionfront
