#pragma once

#include <array>
#include <cstdint>

namespace ionfront {

/// What a photon can ionise. Rates of recombination are named after the absorber that they produce.
enum class Absorber : std::uint8_t { HI, HeI, HeII };

inline constexpr std::array absorbers{Absorber::HI, Absorber::HeI, Absorber::HeII};

double thresholdEv(Absorber absorber);

/// Verner et al. (1996, ApJ 465, 487), in cm²; zero below the threshold.
double vernerCrossSection(Absorber absorber, double energyEv);

/// The paper's σ(λ) = σ (λ / 911.75 Å)³; zero beyond the Lyman limit.
double cubicCrossSection(double atThreshold, double wavelength);

/// People write the Lyman limit as 912 Å: a wavelength up to 0.1 % beyond it is moved onto it.
double snappedToThreshold(double wavelength);

/// A photon's energy, counting every photon that ionises hydrogen as at least 13.6 eV.
double photonEnergyEv(double wavelength);

} // namespace ionfront
