#pragma once

#include <functional>
#include <vector>

namespace ionfront {

struct SpectralLine {
    double wavelength = 0;
    double share = 0; ///< The line's share of the photons.
};

struct Continuum {
    std::function<double(double energyEv)> photonsPerEv; ///< The shape of the spectrum, to any scale.
    double hardestEv = 0;                                ///< The energy above which no photons matter.
    std::vector<double> kinksEv; ///< The energies at which the shape is not smooth, in ascending order.
};

Continuum blackBody(double temperature);

/// Returns the spectrum L_ν ∝ ν^-index between two energies.
Continuum powerLaw(double index, double softestEv, double hardestEv);

/// Returns at most `count` lines that stand in for the photons above 13.6 eV. The continuum is cut into bins that break
/// at every ionisation threshold. Each bin becomes the two lines that keep its number of photons and the first three
/// moments of their energy (two-point Gaussian quadrature), so the error falls as the fourth power of the bins' width.
std::vector<SpectralLine> groupedLines(const Continuum& continuum, int count);

} // namespace ionfront
