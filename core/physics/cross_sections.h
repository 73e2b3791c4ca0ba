#pragma once

#include <array>
#include <cstdint>

namespace ionfront {

/// An atom or ion that a photon can ionise. Rates of recombination are named after the absorber that they produce.
enum class Absorber : std::uint8_t { HI, HeI, HeII };

inline constexpr std::array absorbers{Absorber::HI, Absorber::HeI, Absorber::HeII};

double thresholdEv(Absorber absorber);

/// Returns the cross-section in cm² from the fits of Verner et al. (1996, ApJ 465, 487), or zero below the threshold.
double vernerCrossSection(Absorber absorber, double energyEv);

/// Returns the paper's cross-section σ(λ) = σ (λ / 911.75 Å)³, or zero beyond the Lyman limit.
double cubicCrossSection(double atThreshold, double wavelength);

/// Moves a wavelength up to 0.1 % beyond the Lyman limit onto it, because people write the limit as 912 Å.
double snappedToThreshold(double wavelength);

/// Returns a photon's energy, counting every photon that ionises hydrogen as at least 13.6 eV.
double photonEnergyEv(double wavelength);

} // namespace ionfront
