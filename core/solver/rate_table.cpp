#include "core/solver/rate_table.h"

#include "core/physics/constants.h"

#include <algorithm>
#include <cmath>

namespace ionfront {
namespace {

std::vector<RateRow> tabulated(RecombinationCase which) {
    constexpr int perOctave = 1 << rateTableBits;
    const int rows = (std::ilogb(constants::hottestGas) + 1) * perOctave + 1;
    std::vector<RateRow> table;
    table.reserve(rows);
    for (int row = 0; row < rows; ++row) {
        const int octave = row / perOctave;
        table.push_back(ratesAt(which, std::ldexp(1 + static_cast<double>(row % perOctave) / perOctave, octave)));
    }
    for (AbsorberRates& rates : table.front()) {
        rates.ionCooling = 0;
    }
    return table;
}

} // namespace

RateRow ratesAt(RecombinationCase which, double temperature) {
    const auto normal = [](double rate) { return rate < 1e-80 ? 0 : rate; };
    RateRow row;
    for (const Absorber absorber : absorbers) {
        const bool dielectronic = absorber == Absorber::HeI;
        row.at(static_cast<std::size_t>(absorber)) = {
            radiativeRecombination(absorber, which, temperature) +
                (dielectronic ? dielectronicRecombination(temperature) : 0),
            normal(collisionalIonisation(absorber, temperature)),
            normal(collisionalIonisationCooling(absorber, temperature) + excitationCooling(absorber, temperature)),
            radiativeRecombinationCooling(absorber, which, temperature) +
                (dielectronic ? dielectronicCooling(temperature) : 0) +
                freeFreeCooling(absorber == Absorber::HeII ? 2 : 1, temperature)};
    }
    return row;
}

const std::vector<RateRow>& rateTable(RecombinationCase which) {
    if (which == RecombinationCase::A) {
        static const std::vector<RateRow> caseA = tabulated(which);
        return caseA;
    }
    static const std::vector<RateRow> caseB = tabulated(which);
    return caseB;
}

double tabulatedRecombination(RecombinationCase which, double temperature) {
    int octave = 0;
    const double mantissa = std::frexp(std::clamp(temperature, constants::coldestGas, constants::hottestGas), &octave);
    const double place = (octave + 2 * mantissa - 2) * (1 << rateTableBits);
    const auto row = static_cast<std::size_t>(place);
    const std::vector<RateRow>& table = rateTable(which);
    return std::lerp(table[row][0].recombination, table[row + 1][0].recombination, place - static_cast<double>(row));
}

} // namespace ionfront
