#pragma once

#include <cmath>

namespace ionfront {

/// The fits of Ricotti, Gnedin & Shull (2002, ApJ 575, 33) share a photoelectron's energy E among heat and further
/// ionisations. With hydrogen's ionised fraction x, each has the terms
///
///     fast (1 - x^a)^b      and      slow (least/E)^steepness x^c (1 - x^d)²
///
/// An ion's share is the first less the second, and the heat is 1 less that difference. Below the least energy the
/// difference counts as zero.
struct ElectronFit {
    double fast, a, b;
    double slow, leastEv, steepness, c, d;

    /// Returns the factor (least/E)^steepness, or zero below the least energy.
    [[nodiscard]] double slownessAt(double energyEv) const {
        return energyEv >= leastEv ? std::pow(leastEv / energyEv, steepness) : 0;
    }
};

inline constexpr ElectronFit heatFit{1, 0.2663, 1.3163, 3.9811, 11, 0.7, 0.4, 0.34};
inline constexpr ElectronFit hydrogenFit{0.3908, 0.4092, 1.7592, 0.6941, 28, 0.4, 0.2, 0.38};
inline constexpr ElectronFit heliumFit{0.0554, 0.4614, 1.6660, 0.0984, 28, 0.4, 0.2, 0.38};

/// The fits hold from this ionised fraction on.
inline constexpr double leastFittedIonisation = 1e-4;

} // namespace ionfront
