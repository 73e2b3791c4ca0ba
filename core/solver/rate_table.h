#pragma once

#include "core/physics/rates.h"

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

RateRow ratesAt(RecombinationCase which, double temperature);

/// The fits at 2^rateTableBits even steps in each octave of temperature from 1 K, so that the leading bits of a
/// temperature are its row. Nothing cools in the first row, which keeps the gas above it.
inline constexpr int rateTableBits = 8;
const std::vector<RateRow>& rateTable(RecombinationCase which);

/// Hydrogen's α as the march sees it; far quicker than the fit.
double tabulatedRecombination(RecombinationCase which, double temperature);

} // namespace ionfront
