#include "core/physics/expansion.h"

#include "core/physics/constants.h"

#include <cmath>
#include <numbers>

namespace ionfront {

Expansion::Expansion(double hubbleToday, double matter, double startRedshift)
    : hubbleToday_(hubbleToday),
      matter_(matter),
      lambda_(std::max(1 - matter, 1e-12)),
      startRedshift_(startRedshift),
      startAge_(ageAt(startRedshift)) {}

double Expansion::ageAt(double redshift) const {
    return std::asinh(std::sqrt(lambda_ / matter_) * std::pow(1 + redshift, -1.5)) /
           (1.5 * hubbleToday_ * std::sqrt(lambda_));
}

double Expansion::scaleAt(double time) const {
    if (!expands()) {
        return 1;
    }
    const double rate = 1.5 * hubbleToday_ * std::sqrt(lambda_);
    return std::pow(std::sinh(rate * (startAge_ + time)) / std::sinh(rate * startAge_), 2.0 / 3);
}

double Expansion::dilutionAt(double time) const {
    return std::pow(scaleAt(time), -3);
}

/// The mean is taken by Simpson's rule.
double Expansion::meanPower(Interval times, int power) const {
    const auto at = [&](double time) { return std::pow(scaleAt(time), power); };
    return expands() ? (at(times.from) + 4 * at(times.middle()) + at(times.to)) / 6 : 1;
}

double Expansion::hubbleAt(double redshift) const {
    return hubbleToday_ * std::sqrt(matter_ * std::pow(1 + redshift, 3) + lambda_);
}

double meanDensityToday(double hubbleToday, double baryons) {
    constexpr double gravitation = 6.6743e-8;
    const double critical = 3 * hubbleToday * hubbleToday / (8 * std::numbers::pi * gravitation);
    return critical * baryons * (1 - constants::heliumByMass) / constants::hydrogenMass;
}

double backgroundTemperature(double redshift) {
    return 2.7255 * (1 + redshift);
}

double adiabaticTemperature(double redshift) {
    return backgroundTemperature(redshift) / (1 + 119 / (1 + redshift) / (1 + std::pow((1 + redshift) / 115, 1.5)));
}

double fittedStarFormation(StarFormation history, double redshift) {
    struct Fit {
        double a, b, c, d;
    };
    const Fit fit = history == StarFormation::Robertson ? Fit{0.01376, 3.26, 2.59, 5.68} : Fit{0.015, 2.7, 2.9, 5.6};
    return fit.a * std::pow(1 + redshift, fit.b) / (1 + std::pow((1 + redshift) / fit.c, fit.d));
}

} // namespace ionfront
