#pragma once

#include <array>
#include <cmath>
#include <cstdint>

namespace ionfront {

/// Records where the photons have gone since t = 0, as in equation (5) of docs/model.md. The terms count photons per
/// cm² in a slab, and all photons in a sphere or a volume. Each is summed on its own, so that their balance tests the
/// solver.
struct PhotonBudget {
    double emitted = 0;
    double diffuse = 0;     ///< The photons that the source function S has emitted.
    double collisional = 0; ///< The ionisations by collisions, which take no photon.
    double netIonisations = 0;
    double recombinations = 0;
    double escaped = 0;
    double inFlight = 0;

    /// These three terms count the further ionisations, which take no photon of a source.
    double heliumPhotons = 0;
    double secondary = 0;
    double background = 0;

    double unresolved = 0; ///< The photons that absorbers too small to resolve have taken.

    [[nodiscard]] double income() const {
        return emitted + diffuse + collisional + heliumPhotons + secondary + background;
    }
    [[nodiscard]] double imbalance() const {
        return std::abs(income() - netIonisations - recombinations - escaped - inFlight - unresolved);
    }

    /// Returns the imbalance as a share of all income. A net loss of ions counts as income, since dark gas has no
    /// other.
    [[nodiscard]] double error() const {
        const double scale = income() + std::fmax(-netIonisations, 0);
        return scale > 0 ? imbalance() / scale : 0;
    }
};

/// Names the terms of the budget to which the gas of each cell contributes.
enum class GasTerm : std::uint8_t {
    NetIonisations,
    Recombinations,
    Collisional,
    HeliumPhotons,
    Secondary,
    Background,
    Unresolved
};

inline constexpr std::array gasTerms{&PhotonBudget::netIonisations, &PhotonBudget::recombinations,
                                     &PhotonBudget::collisional,    &PhotonBudget::heliumPhotons,
                                     &PhotonBudget::secondary,      &PhotonBudget::background,
                                     &PhotonBudget::unresolved};

} // namespace ionfront
