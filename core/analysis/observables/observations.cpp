#include "core/analysis/observables/observations.h"

#include <array>

namespace ionfront {

std::span<const Measurement> measuredNeutralFractions() {
    using enum Probe;
    static constexpr auto table = std::to_array<Measurement>({
        {5.0, 2.45e-5, {0.05e-5, 0.21e-5}, Forest, "Bosman", "2022, MNRAS 514, 55"},
        {5.3, 3.0e-5, {0.13e-5, 0.47e-5}, Forest, "Bosman", "2022, MNRAS 514, 55"},
        // The forest saturates here, and so cannot see the neutral islands that are left.
        {5.65, 8.8e-5, {3.7e-5, 4.6e-5}, Forest, "Fan", "2006, AJ 132, 117", 0, Bound::Lower},
        {5.8, 0.061, {0.039, 0.039}, Forest, "Zhu", "2024, MNRAS 533, L49", 0, Bound::Lower},
        {5.9, 0.06, {0, 0.05}, Forest, "McGreer", "2015, MNRAS 447, 499", 0, Bound::Upper},
        {6.0, 0.174, {0.093, 0.109}, Forest, "Gaikwad", "2023, MNRAS 525, 4093"},
        {7.0, 0.70, {0.23, 0.20}, QuasarWing, "Wang", "2020, ApJ 896, 23"},
        {7.08, 0.40, {0.19, 0.21}, QuasarWing, "Greig", "2017, MNRAS 466, 4239"},
        {7.51, 0.39, {0.13, 0.22}, QuasarWing, "Yang", "2020, ApJL 897, L14"},
        {7.54, 0.60, {0.23, 0.20}, QuasarWing, "Davies", "2018, ApJ 864, 142"},
        {7.0, 0.59, {0.15, 0.11}, Galaxies, "Mason", "2018, ApJ 856, 2"},
        {7.6, 0.49, {0.19, 0.19}, Galaxies, "Jung", "2020, ApJ 904, 144"},
        {7.6, 0.88, {0.10, 0.05}, Galaxies, "Hoag", "2019, ApJ 878, 12", 0.6},
        {8.0, 0.76, {0, 0}, Galaxies, "Mason", "2019, MNRAS 485, 3947", 0, Bound::Lower},
        {11, 0.93, {0.07, 0.04}, Galaxies, "Nakane", "2024, ApJ 967, 28", 2},
    });
    return table;
}

} // namespace ionfront
