#pragma once

#include "core/physics/cross_sections.h"

/// These are the fits of Hui & Gnedin (1997, MNRAS 292, 27). Temperatures are in K, rate coefficients in cm³ s⁻¹ and
/// cooling coefficients in erg cm³ s⁻¹. Each is to be multiplied by the densities of the electrons and of the ion that
/// they meet.
namespace ionfront {

enum class RecombinationCase : std::uint8_t { A, B };

double radiativeRecombination(Absorber product, RecombinationCase which, double temperature);
double radiativeRecombinationCooling(Absorber product, RecombinationCase which, double temperature);

/// Returns the coefficient of dielectronic recombination from He II to He I.
double dielectronicRecombination(double temperature);
double dielectronicCooling(double temperature);

/// Returns the coefficient for He III to recombine to n = 2, which gives a photon that ionises hydrogen. This fit and
/// the next follow Friedrich et al. (2012, MNRAS 421, 2232).
double heliumBalmerRecombination(double temperature);
/// Returns the share of the case B recombinations of He III that end in two-photon decay.
double heliumTwoPhotonShare(double temperature);

/// Returns the cooling by Compton scattering off the microwave background, in erg s⁻¹ per electron and per kelvin above
/// the background's temperature.
double comptonCooling(double redshift);

double collisionalIonisation(Absorber absorber, double temperature);
double collisionalIonisationCooling(Absorber absorber, double temperature);

/// Returns the cooling by collisionally excited lines of H I and He II. Hui & Gnedin give none for He I.
double excitationCooling(Absorber absorber, double temperature);

/// Returns the cooling by bremsstrahlung on an ion of the given charge, with the usual fit to the Gaunt factor.
double freeFreeCooling(int charge, double temperature);

} // namespace ionfront
