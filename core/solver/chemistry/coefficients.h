#pragma once

#include "core/scenario/atomic_data.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/chemistry/rate_table.h"
#include "core/solver/stepping/step_sums.h"

#include <span>

/// What the cell equation of docs/model.md is given, in any geometry.
namespace ionfront {

struct GroupCoefficients {
    std::array<double, 3> crossSection{};
    std::array<double, 3> heat{}; ///< the cross-section times the photoelectron's energy
    double sourceFunction = 0;

    /// (28 eV/E)^0.4 and (11 eV/E)^0.7 of each absorber's photoelectron, for equation (16); zero below those energies.
    std::array<double, 3> slowForIons{}, slowForHeat{};
};

/// For each step, from s = a(t)/a(0) of equation (14).
struct ExpansionCoefficients {
    LaneValues spreading; ///< s⁻², on a cell's column and on the light through an area of t = 0
    LaneValues dilution;  ///< s⁻³
    LaneValues adiabatic; ///< 2HΔt
    LaneValues compton;   ///< Δt over the Compton time of a lone electron
    LaneValues backgroundTemperature;
};

/// For equation (15).
struct HeliumPhotonCoefficients {
    double clumping = 1;
    HeliumPhotonRates fixedRates;
    const HeliumPhotonRates* table = nullptr;

    /// By absorber: at He I's threshold, in He II's Lyman α, and at its threshold.
    std::array<std::array<double, 3>, 3> crossSections{};
};

/// What is the same in every cell.
struct Coefficients {
    int cells = 0;
    double dx = 0;
    LaneValues dt;
    int depth = 0;     ///< steps in a band: a multiple of every vector's width
    int partDepth = 0; ///< of those, the steps that one thread takes across the gas together
    Scheme scheme = Scheme::Exponential;
    double helium = 0;
    double crossingTime = 0; ///< Δx/c where the march has the term in 1/c, and else zero
    LaneValues delay;        ///< ε = Δx/(c Δt)
    double collisions = 0;   ///< 1 with collisional ionisation, else 0
    std::vector<GroupCoefficients> groups;
    RateRow fixedRates;
    std::shared_ptr<const std::vector<RateRow>> rateTable; ///< only with heating
    bool expands = false;
    ExpansionCoefficients expansion;
    std::array<BackgroundRate, absorbers.size()> background{};
    bool secondaries = false;
    std::optional<HeliumPhotonCoefficients> heliumPhotons;

    [[nodiscard]] bool glowsOrHoldsLight() const {
        return crossingTime > 0 ||
               std::ranges::any_of(groups, [](const GroupCoefficients& group) { return group.sourceFunction > 0; });
    }
    [[nodiscard]] bool hasBackground() const { return background[0].ionisations > 0; }
    [[nodiscard]] bool hasFurtherIonisations() const { return hasBackground() || secondaries || heliumPhotons; }
};

/// Returns the coefficients that follow from the scenario. The march then sets the number of steps that it solves
/// together.
Coefficients coefficientsOf(const Scenario& scenario, const WavelengthGroups& groups);

/// Sets the coefficients that differ from step to step. `times` lie before, between and after the steps.
void setSteps(Coefficients& coefficients, const Expansion& expansion, std::span<const double> times);

} // namespace ionfront
