#include "core/physics/cross_sections.h"

#include "core/physics/constants.h"

#include <algorithm>
#include <cmath>

namespace ionfront {
namespace {

struct VernerFit {
    double threshold, e0, sigma0, ya, p, yw, y0, y1;
};

const VernerFit& fitFor(Absorber absorber) {
    static constexpr std::array<VernerFit, 3> fits{{
        {13.6, 0.4298, 54750e-18, 32.88, 2.963, 0, 0, 0},
        {24.59, 13.61, 949.2e-18, 1.469, 3.188, 2.039, 0.4434, 2.136},
        {54.42, 1.72, 13690e-18, 32.88, 2.963, 0, 0, 0},
    }};
    return fits.at(static_cast<std::size_t>(absorber));
}

} // namespace

double thresholdEv(Absorber absorber) {
    return fitFor(absorber).threshold;
}

double vernerCrossSection(Absorber absorber, double energyEv) {
    const VernerFit& fit = fitFor(absorber);
    if (energyEv < fit.threshold) {
        return 0;
    }
    const double x = energyEv / fit.e0 - fit.y0;
    const double y = std::hypot(x, fit.y1);
    return fit.sigma0 * ((x - 1) * (x - 1) + fit.yw * fit.yw) * std::pow(y, fit.p / 2 - 5.5) *
           std::pow(1 + std::sqrt(y / fit.ya), -fit.p);
}

double cubicCrossSection(double atThreshold, double wavelength) {
    const double ratio = wavelength / constants::thresholdWavelength;
    return ratio > 1 ? 0 : atThreshold * ratio * ratio * ratio;
}

double snappedToThreshold(double wavelength) {
    const bool near = wavelength <= 1.001 * constants::thresholdWavelength;
    return near ? std::min(wavelength, constants::thresholdWavelength) : wavelength;
}

double photonEnergyEv(double wavelength) {
    const double energy = constants::electronVoltCentimetres / wavelength;
    return wavelength > constants::thresholdWavelength ? energy : std::max(energy, thresholdEv(Absorber::HI));
}

} // namespace ionfront
