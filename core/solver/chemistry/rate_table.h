#pragma once

#include "core/physics/rates.h"

#include <memory>
#include <vector>

namespace ionfront {

/// Coefficients of an absorber and of the ion above it, per electron, for equations (27), (30) and (31) of
/// docs/methods.md.
struct AbsorberRates {
    double recombination = 0;
    double collisions = 0;
    double absorberCooling = 0; ///< The cooling by collisional ionisation and by lines.
    double ionCooling = 0;      ///< The cooling by recombination and by free-free emission.
};

using RateRow = std::array<AbsorberRates, absorbers.size()>;

RateRow ratesAt(RecombinationCase which, double temperature, double clumping = 1);

/// Holds the recombination coefficients that give helium's recombination photons in equation (8) of docs/model.md.
struct HeliumPhotonRates {
    double groundII = 0;     ///< He II recombines to the ground state at α1′.
    double excitedII = 0;    ///< He II recombines to excited states at αB′.
    double groundIII = 0;    ///< He III recombines to the ground state at α1″.
    double lineIII = 0;      ///< The part (1 - v) αB″ of He III's recombinations ends in Lyman α.
    double twoPhotonIII = 0; ///< The part v αB″ ends in a two-photon decay.
    double balmerIII = 0;    ///< He III recombines directly to n = 2 at α2.
};

HeliumPhotonRates heliumPhotonRatesAt(double temperature);

/// The tables hold the fits at 2^rateTableBits even steps in each octave of temperature from 1 K, so that the leading
/// bits of a temperature give its row. Nothing cools in the first row, which keeps the gas above that temperature.
inline constexpr int rateTableBits = 8;
std::shared_ptr<const std::vector<RateRow>> rateTable(RecombinationCase which, double clumping);
const std::vector<HeliumPhotonRates>& heliumPhotonTable();

/// Returns hydrogen's α from the march's table, without clumping. This is far quicker than evaluating the fit.
double tabulatedRecombination(RecombinationCase which, double temperature);

} // namespace ionfront
