#pragma once

#include "core/physics/rates.h"

#include <memory>
#include <vector>

namespace ionfront {

/// Coefficients of an absorber and of the ion above it, per electron, for equations (5), (8) and (9) of docs/model.md.
struct AbsorberRates {
    double recombination = 0;
    double collisions = 0;
    double absorberCooling = 0; ///< collisional ionisation and lines
    double ionCooling = 0;      ///< recombination and free-free emission
};

using RateRow = std::array<AbsorberRates, absorbers.size()>;

RateRow ratesAt(RecombinationCase which, double temperature, double clumping = 1);

/// What helium's recombination photons follow from: equation (15) of docs/model.md.
struct HeliumPhotonRates {
    double groundII = 0;     ///< α1′
    double excitedII = 0;    ///< αB′
    double groundIII = 0;    ///< α1″
    double lineIII = 0;      ///< (1 - v) αB″, which ends in Lyman α
    double twoPhotonIII = 0; ///< v αB″
    double balmerIII = 0;    ///< α2
};

HeliumPhotonRates heliumPhotonRatesAt(double temperature);

/// The fits at 2^rateTableBits even steps in each octave of temperature from 1 K, so that the leading bits of a
/// temperature are its row. Nothing cools in the first row, which keeps the gas above it.
inline constexpr int rateTableBits = 8;
std::shared_ptr<const std::vector<RateRow>> rateTable(RecombinationCase which, double clumping);
const std::vector<HeliumPhotonRates>& heliumPhotonTable();

/// Hydrogen's α as the march sees it, without clumping; far quicker than the fit.
double tabulatedRecombination(RecombinationCase which, double temperature);

} // namespace ionfront
