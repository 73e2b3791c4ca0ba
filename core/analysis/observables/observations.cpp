#include "core/analysis/observables/observations.h"

#include <array>
#include <cmath>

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

/// The numbers follow the compilation eor_limits.
std::span<const PowerLimit> powerLimits() {
    using enum Interferometer;
    constexpr std::string_view hera = "HERA Collaboration 2023, doi:10.3847/1538-4357/acaf50";
    constexpr std::string_view lofar = "Mertens et al. 2025, doi:10.1051/0004-6361/202554158";
    constexpr std::string_view mwa = "Trott et al. 2025, doi:10.3847/1538-4357/adff80";
    static constexpr auto limits = std::to_array<PowerLimit>({{Hera, 7.93, 0.337, 457, hera},
                                                              {Hera, 10.37, 0.356, 3496, hera},
                                                              {Lofar, 8.3, 0.083, 4290, lofar},
                                                              {Lofar, 9.1, 0.076, 2948, lofar},
                                                              {Lofar, 10.1, 0.076, 4720, lofar},
                                                              {Mwa, 6.5, 0.18, 529, mwa},
                                                              {Mwa, 6.8, 0.18, 930, mwa},
                                                              {Mwa, 7.0, 0.18, 1218, mwa}});
    return limits;
}

/// The profile is a Gaussian with a flattened bottom.
double edgesBrightness(double megahertz) {
    constexpr double depth = 0.5;
    constexpr double centre = 78;
    constexpr double width = 19;
    constexpr double flattening = 7;
    const double atHalfDepth = -std::log((1 + std::exp(-flattening)) / 2) / flattening;
    const double gaussian = std::pow(atHalfDepth, std::pow(2 * (megahertz - centre) / width, 2));
    return -depth * std::expm1(-flattening * gaussian) / std::expm1(-flattening);
}

} // namespace ionfront
