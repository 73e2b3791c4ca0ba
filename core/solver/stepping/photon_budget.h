#pragma once

#include <array>
#include <cmath>
#include <cstdint>

namespace ionfront {

/// Equation (10) of docs/model.md.
/// Where the photons have gone since t = 0: per cm² in a slab, and in all in a sphere. Each term is summed on its own.
struct PhotonBudget {
    double emitted = 0;
    double diffuse = 0;     ///< emitted by the source function S
    double collisional = 0; ///< ionisations that took no photon
    double netIonisations = 0;
    double recombinations = 0;
    double escaped = 0;
    double inFlight = 0;

    /// Further ionisations that took no photon of a source.
    double heliumPhotons = 0;
    double secondary = 0;
    double background = 0;

    [[nodiscard]] double income() const {
        return emitted + diffuse + collisional + heliumPhotons + secondary + background;
    }
    [[nodiscard]] double imbalance() const {
        return std::abs(income() - netIonisations - recombinations - escaped - inFlight);
    }

    /// The imbalance over all income. In the dark, ions that recombine are the only income.
    [[nodiscard]] double error() const {
        const double scale = income() + std::fmax(-netIonisations, 0);
        return scale > 0 ? imbalance() / scale : 0;
    }
};

/// The terms that the gas of each cell adds to.
enum class GasTerm : std::uint8_t { NetIonisations, Recombinations, Collisional, HeliumPhotons, Secondary, Background };

inline constexpr std::array gasTerms{&PhotonBudget::netIonisations, &PhotonBudget::recombinations,
                                     &PhotonBudget::collisional,    &PhotonBudget::heliumPhotons,
                                     &PhotonBudget::secondary,      &PhotonBudget::background};

} // namespace ionfront
