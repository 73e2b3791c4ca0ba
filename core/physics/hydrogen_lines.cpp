#include "core/physics/hydrogen_lines.h"

#include "core/physics/constants.h"
#include "core/physics/expansion.h"

#include <cerf.h>

#include <array>
#include <cmath>
#include <numbers>
#include <span>

namespace ionfront {
namespace {

constexpr double radioMegahertz = 1420.4058;
constexpr double radioWavelength = constants::lightSpeed / (1e6 * radioMegahertz);
constexpr double radioDecayRate = 2.85e-15;
constexpr double radioSplitting = 0.0682; ///< This is the line's energy as a temperature, hν/k.

struct CollisionRate {
    double temperature, rate;
};

/// The rate coefficients κ for de-exciting the 21 cm line by collisions with atoms and with electrons, in cm³ s⁻¹
/// against the temperature in K.
constexpr auto withAtoms = std::to_array<CollisionRate>({{1, 1.38e-13},
                                                         {2, 1.43e-13},
                                                         {4, 2.71e-13},
                                                         {6, 6.6e-13},
                                                         {10, 2.88e-12},
                                                         {15, 9.1e-12},
                                                         {20, 1.78e-11},
                                                         {30, 3.67e-11},
                                                         {50, 6.86e-11},
                                                         {100, 1.19e-10},
                                                         {200, 1.75e-10},
                                                         {500, 2.56e-10},
                                                         {1000, 3.31e-10},
                                                         {3000, 4.97e-10},
                                                         {1e4, 7.87e-10}});
constexpr auto withElectrons = std::to_array<CollisionRate>({{1, 2.39e-10},
                                                             {2, 3.37e-10},
                                                             {10, 7.46e-10},
                                                             {20, 1.05e-9},
                                                             {50, 1.63e-9},
                                                             {100, 2.26e-9},
                                                             {200, 3.11e-9},
                                                             {500, 4.59e-9},
                                                             {1000, 5.92e-9},
                                                             {3000, 7.71e-9},
                                                             {1e4, 8.37e-9}});

/// Interpolates a rate as a power law between the rows, and keeps it constant beyond them.
double collisionRate(std::span<const CollisionRate> rows, double temperature) {
    const double within = std::clamp(temperature, rows.front().temperature, rows.back().temperature);
    const auto above = std::ranges::lower_bound(rows.subspan(1), within, {}, &CollisionRate::temperature);
    const CollisionRate below = *std::prev(above);
    return below.rate * std::pow(within / below.temperature,
                                 std::log(above->rate / below.rate) / std::log(above->temperature / below.temperature));
}

/// Returns the Voigt function H(a, x) = Re w(x + ia), where w is the Faddeeva function. In all but the coldest gas, a
/// is so small that the series up to a² is within 1e-5. The series needs w only on the real axis, which is ten times as
/// quick.
double voigtFunction(double x, double a) {
    if (a > 0.005) {
        return re_w_of_z(x, a);
    }
    return std::exp(-x * x) * (1 + a * a * (1 - 2 * x * x)) + 2 * a * (x * im_w_of_x(x) - std::numbers::inv_sqrtpi);
}

} // namespace

LymanAlphaProfile::LymanAlphaProfile(double temperature)
    : perDopplerWidth_(1 / (12.85e5 * std::sqrt(temperature / 1e4))),
      damping_(4.718e-4 / std::sqrt(temperature / 1e4)),
      wing_(damping_ * std::numbers::inv_sqrtpi),
      atCentre_(5.901e-14 / std::sqrt(temperature / 1e4)) {}

/// Integrates the core by two-point Gauss–Legendre quadrature, on pieces of at most a third of a Doppler width.
double LymanAlphaProfile::meanThroughCore(Interval x) const {
    if (x.size() < 0.03) {
        return voigtFunction(x.middle(), damping_);
    }
    const Interval inner{std::max(x.from, -core), std::min(x.to, core)};
    const int pieces = 1 + static_cast<int>(3 * inner.size());
    double integral = meanInWing({std::min(x.from, -core), -core}) * (inner.from - x.from) +
                      meanInWing({core, std::max(x.to, core)}) * (x.to - inner.to);
    for (int piece = 0; piece < pieces; ++piece) {
        for (const double node : {1 - std::numbers::inv_sqrt3, 1 + std::numbers::inv_sqrt3}) {
            integral += voigtFunction(inner.at((piece + node / 2) / pieces), damping_) * inner.size() / (2 * pieces);
        }
    }
    return integral / x.size();
}

double radioFrequencyAt(double redshift) {
    return radioMegahertz / (1 + redshift);
}

double redshiftOfRadioLine(double megahertz) {
    return radioMegahertz / std::max(megahertz, 1.0) - 1;
}

RadioLine::RadioLine(const Conditions& conditions)
    : conditions_(conditions),
      background_(backgroundTemperature(conditions.redshift)),
      redshifted_(1 / (1 + conditions.redshift)),
      depthPerAtom_(3 * radioWavelength * radioWavelength * radioWavelength * radioDecayRate * radioSplitting *
                    (1 - conditions.ionised) / (32 * std::numbers::pi * conditions.hubble)) {
    if (conditions.lymanAlphaCoupling) {
        const double perCollision = radioSplitting / (radioDecayRate * background_);
        perElectron_ = perCollision * collisionRate(withElectrons, conditions.temperature);
        perAtom_ = std::lerp(perCollision * collisionRate(withAtoms, conditions.temperature), perElectron_,
                             conditions.ionised);
    }
}

/// The last two factors are the fit of Chuzhoy & Shapiro (2006, ApJ 651, 1) for the dip that scattering digs into the
/// spectrum at the line's centre.
double lymanAlphaCouplingOf(double flux, double redshift, double temperature) {
    return 1.81e11 * flux / (1 + redshift) *
           std::exp(-0.37 * std::sqrt(1 + redshift) * std::pow(temperature, -2.0 / 3)) / (1 + 0.4 / temperature);
}

} // namespace ionfront
