#include "core/universe/haloes.h"

#include "core/physics/constants.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <numbers>
#include <numeric>

namespace ionfront {

namespace {

/// These are the amplitude A and the power p of the mass function.
constexpr double haloAmplitude = 0.3222;
constexpr double haloPower = 0.3;

/// The classes are evenly spaced in ln Δ. A cell that is thinner or denser counts as one at the end of this range, so
/// that empty cells do not rule the variance.
constexpr double thinnestClass = 0.2;
constexpr double densestClass = 200;
constexpr int densityClasses = 1024;

/// Returns the linear contrast of a sphere that has Δ times the mean density, by the fit of Mo & White (1996, MNRAS
/// 282, 347).
double linearContrastOf(double density) {
    return Haloes::collapseContrast - 1.35 * std::pow(density, -2.0 / 3) + 0.78785 * std::pow(density, -0.58661) -
           1.12431 / std::sqrt(density);
}

} // namespace

Haloes::Haloes(const CosmicParameters& universe, double leastMass)
    : universe_(universe), growth_(universe), sigma_(MatterPower(universe).sigmaOf(leastMass)) {}

double Haloes::rarityAt(double redshift) const {
    return 0.707 / 2 * std::pow(collapseContrast / (sigma_ * growth_.factorAt(redshift)), 2);
}

double Haloes::shareAt(double redshift) const {
    const double x = rarityAt(redshift);
    return haloAmplitude * (std::erfc(std::sqrt(x)) +
                            std::exp2(-haloPower) * std::numbers::inv_sqrtpi * boost::math::tgamma(0.5 - haloPower, x));
}

/// The share F depends on time through x ∝ D⁻² alone, so dF/dt = -2 x dF/dx H d ln D/d ln a.
double Haloes::infallAt(double redshift) const {
    const double x = rarityAt(redshift);
    const double perGrowth =
        2 * haloAmplitude * std::numbers::inv_sqrtpi * std::sqrt(x) * (1 + std::pow(2 * x, -haloPower)) * std::exp(-x);
    return universe_.baryons * universe_.criticalDensity() * perGrowth * growth_.rateAt(redshift) *
           universe_.hubbleAt(redshift) * constants::year;
}

CellHaloes::CellHaloes(const Haloes& haloes, std::span<const double> densities, double structureRedshift)
    : haloes_(haloes), classes_(densityClasses), classOfCell_(densities.size()), massOfCell_(densities.size()) {
    const auto cells = static_cast<double>(densities.size());
    const double mean = std::accumulate(densities.begin(), densities.end(), 0.0) / cells;
    const double perLogarithm = (densityClasses - 1) / std::log(densestClass / thinnestClass);
    for (std::size_t cell = 0; cell < densities.size(); ++cell) {
        const double density = mean > 0 ? densities[cell] / mean : 1;
        const long index =
            std::lround(perLogarithm * std::log(std::clamp(density, thinnestClass, densestClass) / thinnestClass));
        classOfCell_[cell] = static_cast<std::uint16_t>(index);
        massOfCell_[cell] = static_cast<float>(density / cells);
        classes_[index].mass += massOfCell_[cell];
        ++classes_[index].cells;
    }
    for (int index = 0; index < densityClasses; ++index) {
        classes_[index].contrast = linearContrastOf(thinnestClass * std::exp(index / perLogarithm));
    }
    findContrasts(structureRedshift);
}

/// Grows the contrasts to today. Cells that are lighter than the haloes would have more variance than those, so it is
/// then scaled down.
void CellHaloes::findContrasts(double structureRedshift) {
    constexpr double mostOfTheVariance = 0.9;
    double sum = 0;
    double squares = 0;
    for (const DensityClass& each : classes_) {
        sum += each.cells * each.contrast;
        squares += each.cells * each.contrast * each.contrast;
    }
    const auto cells = static_cast<double>(classOfCell_.size());
    const double variance = std::max(squares / cells - std::pow(sum / cells, 2), 1e-30);
    const double whole = haloes_.sigma() * haloes_.sigma();
    const double factor =
        std::min(1 / haloes_.growth().factorAt(structureRedshift), std::sqrt(mostOfTheVariance * whole / variance));
    std::ranges::for_each(classes_, [factor](DensityClass& each) { each.contrast *= factor; });
    spread_ = std::sqrt(whole - factor * factor * variance);
}

/// The shares are those of the extended Press–Schechter theory, scaled so that their mean is that of the mass function.
std::vector<double> CellHaloes::collapsedAt(double redshift) const {
    const double barrier = Haloes::collapseContrast / haloes_.growth().factorAt(redshift);
    std::vector<double> shares(classes_.size());
    double mean = 0;
    for (std::size_t i = 0; i < classes_.size(); ++i) {
        if (classes_[i].cells > 0) {
            // The limit keeps the rarest haloes from underflowing.
            const double height =
                std::clamp((barrier - classes_[i].contrast) / (std::numbers::sqrt2 * spread_), 0.0, 24.0);
            shares[i] = std::erfc(height);
            mean += classes_[i].mass * shares[i];
        }
    }
    std::ranges::for_each(shares,
                          [mean, whole = haloes_.shareAt(redshift)](double& share) { share = share / mean * whole; });
    return shares;
}

std::vector<float> CellHaloes::sharesOfInfall(double earlier, double later) const {
    const std::vector<double> before = collapsedAt(earlier);
    std::vector<double> infall = collapsedAt(later);
    double total = 0;
    for (std::size_t i = 0; i < infall.size(); ++i) {
        infall[i] = std::max(infall[i] - before[i], 0.0);
        total += classes_[i].mass * infall[i];
    }
    std::vector<float> perMass(infall.size());
    std::ranges::transform(infall, perMass.begin(), [total](double own) {
        constexpr double negligible = 1e-12; // Less would become a subnormal float, which is slow.
        return static_cast<float>(total <= 0 ? 1 : own > negligible * total ? own / total : 0);
    });
    std::vector<float> shares(massOfCell_.size());
    std::ranges::transform(massOfCell_, classOfCell_, shares.begin(),
                           [&perMass](float mass, std::uint16_t index) { return mass * perMass[index]; });
    return shares;
}

} // namespace ionfront
