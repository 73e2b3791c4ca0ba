#include "core/solver/chemistry/rate_table.h"

#include "core/physics/constants.h"

#include <algorithm>
#include <cmath>

namespace ionfront {
namespace {

template <class RowAt>
auto tabulateInOctaves(RowAt rowAt) {
    constexpr int perOctave = 1 << rateTableBits;
    const int rows = (std::ilogb(constants::hottestGas) + 1) * perOctave + 1;
    std::vector<decltype(rowAt(1.0))> table;
    table.reserve(rows);
    for (int row = 0; row < rows; ++row) {
        const int octave = row / perOctave;
        table.push_back(rowAt(std::ldexp(1 + static_cast<double>(row % perOctave) / perOctave, octave)));
    }
    return table;
}

template <RecombinationCase Which, int Clumping>
const std::shared_ptr<const std::vector<RateRow>>& tableFor() {
    static const auto table = [] {
        std::vector<RateRow> rows =
            tabulateInOctaves([](double temperature) { return ratesAt(Which, temperature, Clumping); });
        std::ranges::for_each(rows.front(), [](AbsorberRates& rates) { rates.ionCooling = 0; });
        return std::make_shared<const std::vector<RateRow>>(std::move(rows));
    }();
    return table;
}

template <int Clumping>
const std::shared_ptr<const std::vector<RateRow>>& tableFor(RecombinationCase which) {
    return which == RecombinationCase::A ? tableFor<RecombinationCase::A, Clumping>()
                                         : tableFor<RecombinationCase::B, Clumping>();
}

} // namespace

RateRow ratesAt(RecombinationCase which, double temperature, double clumping) {
    const auto normal = [](double rate) { return rate < 1e-80 ? 0 : rate; };
    RateRow row;
    for (const Absorber absorber : absorbers) {
        const bool dielectronic = absorber == Absorber::HeI;
        row.at(static_cast<std::size_t>(absorber)) = {
            clumping * (radiativeRecombination(absorber, which, temperature) +
                        (dielectronic ? dielectronicRecombination(temperature) : 0)),
            normal(collisionalIonisation(absorber, temperature)),
            normal(collisionalIonisationCooling(absorber, temperature) + excitationCooling(absorber, temperature)),
            clumping * (radiativeRecombinationCooling(absorber, which, temperature) +
                        (dielectronic ? dielectronicCooling(temperature) : 0)) +
                freeFreeCooling(absorber == Absorber::HeII ? 2 : 1, temperature)};
    }
    return row;
}

HeliumPhotonRates heliumPhotonRatesAt(double temperature) {
    const auto excited = [=](Absorber product) {
        return radiativeRecombination(product, RecombinationCase::B, temperature);
    };
    const auto ground = [=](Absorber product) {
        return std::max(radiativeRecombination(product, RecombinationCase::A, temperature) - excited(product), 0.0);
    };
    const double twoPhoton = heliumTwoPhotonShare(temperature);
    return {ground(Absorber::HeI),
            excited(Absorber::HeI),
            ground(Absorber::HeII),
            (1 - twoPhoton) * excited(Absorber::HeII),
            twoPhoton * excited(Absorber::HeII),
            heliumBalmerRecombination(temperature)};
}

/// The rates are linear in the clumping, so two tables give any other without the slow fits.
std::shared_ptr<const std::vector<RateRow>> rateTable(RecombinationCase which, double clumping) {
    if (clumping == 1) {
        return tableFor<1>(which);
    }
    std::vector<RateRow> rows = *tableFor<1>(which);
    const std::vector<RateRow>& doubled = *tableFor<2>(which);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t s = 0; s < absorbers.size(); ++s) {
            for (const auto rate : {&AbsorberRates::recombination, &AbsorberRates::ionCooling}) {
                rows[row][s].*rate = std::lerp(rows[row][s].*rate, doubled[row][s].*rate, clumping - 1);
            }
        }
    }
    return std::make_shared<const std::vector<RateRow>>(std::move(rows));
}

const std::vector<HeliumPhotonRates>& heliumPhotonTable() {
    static const std::vector<HeliumPhotonRates> table = tabulateInOctaves(heliumPhotonRatesAt);
    return table;
}

double tabulatedRecombination(RecombinationCase which, double temperature) {
    int octave = 0;
    const double mantissa = std::frexp(std::clamp(temperature, constants::coldestGas, constants::hottestGas), &octave);
    const double place = (octave + 2 * mantissa - 2) * (1 << rateTableBits);
    const auto row = static_cast<std::size_t>(place);
    const std::vector<RateRow>& table = *tableFor<1>(which);
    return std::lerp(table[row][0].recombination, table[row + 1][0].recombination, place - static_cast<double>(row));
}

} // namespace ionfront
