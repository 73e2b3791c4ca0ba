#pragma once

#include "core/scenario/atomic_data.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/chemistry/rate_table.h"
#include "core/solver/stepping/step_sums.h"

#include <span>

/// Declares the coefficients that the cell equation of docs/methods.md needs, in any geometry.
namespace ionfront {

class DawnHistory;

/// Newton's method stops within this share of the root, which leaves an error of 1e-12.
inline constexpr double usualTolerance = 1e-6;

struct GroupCoefficients {
    std::array<double, 3> crossSection{};
    std::array<double, 3> heat{}; ///< The cross-section times the photoelectron's energy, for each absorber.
    double sourceFunction = 0;
    double unresolvedDepth = 0; ///< The optical depth across a cell of the absorbers that are too small to resolve.

    /// These hold (28 eV/E)^0.4 and (11 eV/E)^0.7 for the energy E of each absorber's photoelectron, as equation (9)
    /// needs them. Each is zero below its energy.
    std::array<double, 3> slowForIons{}, slowForHeat{};
};

/// Holds the effects of expansion in each step, which follow from s = a(t)/a(0) by equation (10).
struct ExpansionCoefficients {
    LaneValues spreading; ///< The mean of s⁻², which scales a cell's column and the light through an area of t = 0.
    LaneValues scale;     ///< This is s itself, by which light takes longer to cross a cell.
    LaneValues dilution;  ///< The mean of s⁻³, which scales densities.
    LaneValues adiabatic; ///< The adiabatic cooling, 2HΔt.
    LaneValues compton;   ///< The step's length over the Compton time of a lone electron.
    LaneValues backgroundTemperature;
    LaneValues xRayIonisations, xRayHeat; ///< The X-rays of cosmic dawn give these to each neutral atom.
};

/// Holds what equation (8) needs to share helium's recombination photons among the absorbers.
struct HeliumPhotonCoefficients {
    double clumping = 1;
    HeliumPhotonRates fixedRates;
    const HeliumPhotonRates* table = nullptr;

    /// Each absorber's cross-section at three energies: He I's threshold, He II's Lyman α and He II's threshold.
    std::array<std::array<double, 3>, 3> crossSections{};
};

/// Holds the coefficients that are the same in every cell.
struct Coefficients {
    int cells = 0;
    double dx = 0;
    LaneValues dt;
    int depth = 0;     ///< The number of steps in a band, which is a multiple of every SIMD vector's width.
    int partDepth = 0; ///< The number of steps that one thread takes across the gas together.
    Scheme scheme = Scheme::Exponential;
    double helium = 0;
    double crossingTime = 0; ///< This is Δx/c if the march has the term in 1/c, and else zero.
    LaneValues delay;        ///< This is ε = Δx/(c Δt) of equation (29), for each step.
    bool collisions = false;
    std::vector<GroupCoefficients> groups;
    RateRow fixedRates;
    std::shared_ptr<const std::vector<RateRow>> rateTable; ///< This is null without heating.
    bool expands = false;
    ExpansionCoefficients expansion;
    std::array<BackgroundRate, absorbers.size()> background{};
    std::shared_ptr<const DawnHistory> dawn; ///< This is null unless its X-rays act on the cells.
    bool secondaries = false;
    std::optional<HeliumPhotonCoefficients> heliumPhotons;

    [[nodiscard]] bool glowsOrHoldsLight() const {
        return crossingTime > 0 ||
               std::ranges::any_of(groups, [](const GroupCoefficients& group) { return group.sourceFunction > 0; });
    }
    /// Returns whether there is only hydrogen at a fixed temperature, ionised by the sources' one wavelength alone.
    [[nodiscard]] bool isPlain() const {
        return groups.size() == 1 && helium == 0 && !rateTable && !collisions && !glowsOrHoldsLight() &&
               !hasFurtherIonisations();
    }
    [[nodiscard]] bool hasUnresolvedAbsorbers() const {
        return std::ranges::any_of(groups, [](const GroupCoefficients& group) { return group.unresolvedDepth > 0; });
    }
    [[nodiscard]] bool hasBackground() const { return background[0].ionisations > 0 || dawn; }
    [[nodiscard]] bool hasFurtherIonisations() const { return hasBackground() || secondaries || heliumPhotons; }
};

/// Returns the coefficients that follow from the scenario. The march then sets the number of steps that it solves
/// together.
Coefficients coefficientsOf(const Scenario& scenario, const WavelengthGroups& groups);

/// Sets the coefficients that differ from step to step. `times` are the boundaries of the steps.
void setSteps(Coefficients& coefficients, const Expansion& expansion, std::span<const double> times);

} // namespace ionfront
