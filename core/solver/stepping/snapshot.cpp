#include "core/solver/stepping/snapshot.h"

#include "core/scenario/density.h"

#include <bit>

namespace ionfront {

bool isRecorded(Recorded what, const Scenario& scenario, std::size_t groups) {
    switch (what) {
    case Recorded::NeutralFraction:
    case Recorded::Intensity:
        return true;
    case Recorded::Temperature:
        return scenario.physics.heating;
    case Recorded::PhotoRate:
        return groups > 1;
    default:
        return scenario.hasHelium();
    }
}

double initialValue(const Scenario& scenario, Recorded what, Interval cell) {
    const Gas& gas = scenario.gas;
    switch (what) {
    case Recorded::NeutralFraction:
        return 1 - gas.ionisedFraction;
    case Recorded::Temperature:
        return temperatureWithin(gas, cell);
    case Recorded::HeliumI:
        return std::max(1 - gas.heliumII - gas.heliumIII, 0.0);
    case Recorded::HeliumII:
        return gas.heliumII;
    case Recorded::HeliumIII:
        return gas.heliumIII;
    default:
        return 0;
    }
}

MeanNeutral meanNeutralOf(double time, StridedValues neutral, std::span<const double> density,
                          const RelativeVolumes& volumes) {
    double volume = 0;
    double neutralVolume = 0;
    double mass = 0;
    double neutralMass = 0;
    for (int cell = 0; cell < std::ssize(density); ++cell) {
        volume += volumes[cell];
        neutralVolume += volumes[cell] * neutral[cell];
        mass += volumes[cell] * density[cell];
        neutralMass += volumes[cell] * density[cell] * neutral[cell];
    }
    return {time, neutralVolume / volume, mass > 0 ? neutralMass / mass : neutralVolume / volume};
}

/// The values' leading bits are in the order of their sizes, so counting those leaves only a few to sort.
double medianOf(StridedValues values, int cells) {
    constexpr unsigned droppedBits = 49;
    const auto binOf = [values](int cell) {
        return std::bit_cast<std::uint64_t>(std::abs(values[cell])) >> droppedBits;
    };
    std::vector<int> counts(std::size_t{1} << (63 - droppedBits));
    for (int cell = 0; cell < cells; ++cell) {
        ++counts[binOf(cell)];
    }
    std::size_t bin = 0;
    int rank = cells / 2;
    for (; rank >= counts[bin]; ++bin) {
        rank -= counts[bin];
    }
    std::vector<double> candidates;
    for (int cell = 0; cell < cells && bin > 0; ++cell) {
        if (binOf(cell) == bin) {
            candidates.push_back(values[cell]);
        }
    }
    if (candidates.empty()) { // The first bin holds only zeros and subnormal numbers.
        return 0;
    }
    std::ranges::nth_element(candidates, candidates.begin() + rank);
    return candidates[rank];
}

} // namespace ionfront
