#include "core/physics/rates.h"

#include "core/physics/constants.h"

#include <cmath>

namespace ionfront {
namespace {

/// The form that most of the fits share: F(λ) = scale λ^a / (1 + (λ/b)^c)^d.
struct RateFit {
    double scale, a, b, c, d;

    double operator()(double lambda) const {
        return scale * std::pow(lambda, a) / std::pow(1 + std::pow(lambda / b, c), d);
    }
};

double thresholdTemperature(Absorber absorber) {
    constexpr std::array kelvin{157807.0, 285335.0, 631515.0};
    return kelvin.at(static_cast<std::size_t>(absorber));
}

double lambdaOf(Absorber absorber, double temperature) {
    return 2 * thresholdTemperature(absorber) / temperature;
}

/// Hydrogenic ions follow hydrogen's fit times their charge. The publication prints 8 for the cooling of He III, but
/// Λ_Z(T) = Z³ Λ_H(T/Z²), and the factor T in front of the fit takes two of those powers.
double nuclearCharge(Absorber product) {
    return product == Absorber::HeII ? 2 : 1;
}

} // namespace

double radiativeRecombination(Absorber product, RecombinationCase which, double temperature) {
    const double lambda = lambdaOf(product, temperature);
    const bool caseA = which == RecombinationCase::A;
    if (product == Absorber::HeI) {
        return caseA ? 3.0e-14 * std::pow(lambda, 0.654) : 1.26e-14 * std::pow(lambda, 0.750);
    }
    const RateFit fit =
        caseA ? RateFit{1.269e-13, 1.503, 0.522, 0.470, 1.923} : RateFit{2.753e-14, 1.5, 2.74, 0.407, 2.242};
    return nuclearCharge(product) * fit(lambda);
}

double radiativeRecombinationCooling(Absorber product, RecombinationCase which, double temperature) {
    if (product == Absorber::HeI) {
        return constants::boltzmann * temperature * radiativeRecombination(product, which, temperature);
    }
    const RateFit fit = which == RecombinationCase::A ? RateFit{1.778e-29, 1.965, 0.541, 0.502, 2.697}
                                                      : RateFit{3.435e-30, 1.970, 2.250, 0.376, 3.720};
    return nuclearCharge(product) * temperature * fit(lambdaOf(product, temperature));
}

double dielectronicRecombination(double temperature) {
    const double lambda = lambdaOf(Absorber::HeII, temperature);
    return 1.90e-3 * std::pow(temperature, -1.5) * std::exp(-0.375 * lambda) * (1 + 0.3 * std::exp(-0.075 * lambda));
}

double dielectronicCooling(double temperature) {
    return 0.75 * constants::boltzmann * thresholdTemperature(Absorber::HeII) * dielectronicRecombination(temperature);
}

double heliumBalmerRecombination(double temperature) {
    return 3.4e-13 * std::pow(temperature / 1e4, -0.6);
}

double heliumTwoPhotonShare(double temperature) {
    return std::min(0.285 * std::pow(temperature / 1e4, 0.119), 1.0);
}

double comptonCooling(double redshift) {
    return 5.65e-36 * std::pow(1 + redshift, 4);
}

double collisionalIonisation(Absorber absorber, double temperature) {
    constexpr std::array<RateFit, 3> fits{{
        {21.11, -1.089, 0.354, 0.874, 1.101},
        {32.38, -1.146, 0.416, 0.987, 1.056},
        {19.95, -1.089, 0.553, 0.735, 1.275},
    }};
    const double lambda = lambdaOf(absorber, temperature);
    return std::pow(temperature, -1.5) * std::exp(-lambda / 2) * fits.at(static_cast<std::size_t>(absorber))(lambda);
}

double collisionalIonisationCooling(Absorber absorber, double temperature) {
    return constants::boltzmann * thresholdTemperature(absorber) * collisionalIonisation(absorber, temperature);
}

double excitationCooling(Absorber absorber, double temperature) {
    if (absorber == Absorber::HeI) {
        return 0;
    }
    const double scale = absorber == Absorber::HI ? 7.5e-19 : 5.54e-17 * std::pow(temperature, -0.397);
    return scale * std::exp(-0.375 * lambdaOf(absorber, temperature)) / (1 + std::sqrt(temperature / 1e5));
}

double freeFreeCooling(int charge, double temperature) {
    const double offset = 5.5 - std::log10(temperature);
    const double gaunt = 1.1 + 0.34 * std::exp(-offset * offset / 3);
    return 1.43e-27 * std::sqrt(temperature) * gaunt * charge * charge;
}

} // namespace ionfront
