#pragma once

#include "core/analysis/fronts/front.h"
#include "core/analysis/observables/reionisation.h"
#include "core/analysis/sampling/radio_sky.h"

namespace ionfront {

/// The totals of a geometry that has no fronts to describe it, at one time.
struct MeshTotals {
    double ionisedShare = 0; ///< The mean ionised fraction of the cells.
    double ionisedMass = 0;  ///< The mean ionised fraction of the gas.
    double medianLight = 0;  ///< The median of the light, since the sources' cells would dominate a mean.

    /// The times at which the ionised share has first risen through 0.5 and through 0.99.
    std::optional<double> halfIonised, clear;

    /// The median light as the run ends, and not as a mean over the last reported step.
    double finalMedianLight = 0;
};

/// The deepest absorption of the mean 21 cm signal.
struct Trough {
    double brightness = 0;
    double megahertz = 0;
};

/// The fronts and the totals over the domain at one time. Light is the mean over the step that ends then. If space
/// expands, places are those of t = 0, while columns, light and speeds through the gas are proper values.
struct StepSummary {
    double time = 0;
    std::array<std::vector<Front>, allSpecies.size()> fronts;
    /// The expected speed of each of hydrogen's fronts. It is not a number where its formula does not hold.
    std::vector<double> expectedSpeeds;
    std::optional<double> fastestChange;
    /// This is empty where the place of fastest change jumps, as it does if a front is sharp.
    std::optional<double> fastestChangeSpeed;
    double neutralColumn = 0;
    double opticalDepth = 0; ///< The optical depth of hydrogen at its threshold.
    double emergentRight = 0;
    double emergentLeft = 0;
    std::optional<double> theta; ///< The photons in flight per free electron, ∫J dV/c over ∫Ne dV.
    std::optional<double> photonsPerIon;
    PhotonBudget budget;
    std::optional<ReionisationState> reionisation; ///< A run has this if it has a redshift.
    std::optional<MeanSky> sky;
    std::optional<Trough> trough; ///< This is known at the end, if the signal has passed a trough in many steps.
    std::optional<MeshTotals> meshTotals; ///< A run has these in place of fronts and columns.

    /// The mean temperature of hydrogen's ions. It is known at the end of a run with heating.
    std::optional<double> ionTemperature;

    [[nodiscard]] const std::vector<Front>& frontsOf(Species species) const {
        return fronts.at(static_cast<std::size_t>(species));
    }

    [[nodiscard]] double emergentAt(Edge edge) const { return edge == Edge::Right ? emergentRight : emergentLeft; }

    /// Returns the place of the front nearest to x = 0, if there is one.
    [[nodiscard]] std::optional<double> firstFront(Species species = Species::Hydrogen) const {
        return frontsOf(species).empty() ? std::nullopt : std::optional(frontsOf(species).front().x);
    }
};

} // namespace ionfront
