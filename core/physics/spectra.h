#pragma once

#include <functional>
#include <vector>

namespace ionfront {

struct SpectralLine {
    double wavelength = 0;
    double share = 0; ///< of the photons
};

struct Continuum {
    std::function<double(double energyEv)> photonsPerEv; ///< to any scale
    double hardestEv = 0;                                ///< nothing that matters lies above
    std::vector<double> kinksEv;                         ///< ascending; where the shape is not smooth
};

Continuum blackBody(double temperature);

/// L_ν ∝ ν^-index, between two energies.
Continuum powerLaw(double index, double softestEv, double hardestEv);

/// Stands at most `count` lines in for the photons above 13.6 eV. The continuum is cut into bins that break at every
/// ionisation threshold, and each bin becomes the two lines that keep its number of photons and the first three
/// moments of their energy (a Gauss rule), so the error falls as the fourth power of the bins' width.
std::vector<SpectralLine> groupedLines(const Continuum& continuum, int count);

} // namespace ionfront
