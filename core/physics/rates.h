#pragma once

#include "core/physics/cross_sections.h"

/// The fits of Hui & Gnedin (1997, MNRAS 292, 27). Temperatures are in K, rate coefficients in cm³ s⁻¹ and cooling
/// coefficients in erg cm³ s⁻¹; each is to be multiplied by the densities of electrons and of the ion they meet.
namespace ionfront {

enum class RecombinationCase : std::uint8_t { A, B };

double radiativeRecombination(Absorber product, RecombinationCase which, double temperature);
double radiativeRecombinationCooling(Absorber product, RecombinationCase which, double temperature);

/// He II to He I.
double dielectronicRecombination(double temperature);
double dielectronicCooling(double temperature);

/// Of He III to n = 2, whose photon ionises hydrogen; and the share of its case B that ends in two photons. After
/// Friedrich et al. (2012, MNRAS 421, 2232).
double heliumBalmerRecombination(double temperature);
double heliumTwoPhotonShare(double temperature);

/// By Compton scattering off the microwave background: erg s⁻¹ for each electron, and each kelvin above the
/// background's.
double comptonCooling(double redshift);

double collisionalIonisation(Absorber absorber, double temperature);
double collisionalIonisationCooling(Absorber absorber, double temperature);

/// Line cooling of H I and He II. The publication has none for He I.
double excitationCooling(Absorber absorber, double temperature);

/// Bremsstrahlung on an ion of the given charge, with the usual fit to the Gaunt factor.
double freeFreeCooling(int charge, double temperature);

} // namespace ionfront
