#pragma once

#include "core/scenario/mesh.h"
#include "core/solver/stepping/grid.h"
#include "core/solver/stepping/photon_budget.h"

#include <span>

namespace ionfront {

/// The quantities that a march records for each cell. The gas is taken at the end of a step, and the light is the mean
/// over the step.
enum class Recorded : std::uint8_t {
    NeutralFraction, ///< The neutral fraction of hydrogen, N0/Ntot.
    Intensity,       ///< The flux of photons J, in cm⁻² s⁻¹.
    Temperature,     ///< This is recorded only with heating.
    HeliumI,         ///< The three fractions of helium are recorded only with helium.
    HeliumII,
    HeliumIII,
    PhotoRate, ///< Hydrogen's Γ = Σ σ J is recorded only with several wavelengths.
};
inline constexpr std::size_t recordedCount = 7;

[[nodiscard]] constexpr bool isLight(Recorded what) {
    return what == Recorded::Intensity || what == Recorded::PhotoRate;
}

/// Returns whether a march of this scenario with `groups` wavelength groups records a quantity.
bool isRecorded(Recorded what, const Scenario& scenario, std::size_t groups);

/// Returns a quantity of the gas at t = 0, in the cell that has this extent along x.
double initialValue(const Scenario& scenario, Recorded what, Interval cell);

/// A view of one value for each cell, where the values lie a fixed distance apart in memory.
struct StridedValues {
    const double* first = nullptr;
    std::ptrdiff_t stride = 1;

    [[nodiscard]] bool empty() const { return first == nullptr; }
    double operator[](int cell) const { return first[cell * stride]; }
};

/// The sums over all cells for one step. If space expands, densities, areas and volumes are those of t = 0.
struct StepTotals {
    double neutralColumn = 0; ///< The neutral column ∫N0 dx at the end of the step.
    double light = 0;         ///< The light integrated over the volume, ∫J dV.
    PhotonBudget budget;      ///< The budget from t = 0 to the end of the step.

    /// The light that leaves through each edge, by wavelength group. It is a flux in a slab, and a rate in a sphere.
    std::vector<double> escapingRight, escapingLeft;
};

/// The mean neutral fraction of all the gas at one time.
struct MeanNeutral {
    double time = 0;
    double byVolume = 1;
    double byMass = 1;
};

/// A view of every cell at one of the reported times, in any geometry. The values belong to the march, and are valid
/// until it goes on. The light and dN0/dt are means over the step that ends at this time, or at t = 0 over the first.
struct Snapshot {
    Grid grid;
    Mesh mesh;
    int stepsDone = 0;
    std::span<const double> density;                 ///< The density of all hydrogen at t = 0.
    std::array<StridedValues, recordedCount> values; ///< A quantity that is not recorded is empty.
    StridedValues neutralBeforeStep, neutralAfterStep;
    /// The light J of each wavelength group. It is empty for a group that is not watched.
    std::vector<StridedValues> groupLight;
    const StepTotals* totals = nullptr; ///< This is null in a geometry without a budget.

    /// The means after the march's own steps that ended between the last snapshot and this one. A line gives them only
    /// with a redshift.
    std::vector<MeanNeutral> ownSteps;

    /// The time at which each cell first became half ionised, or infinity. A slab or a sphere leaves this empty, since
    /// its times are found from its bands.
    std::span<const double> arrivals;

    /// J in the last of the march's own steps. A geometry without fronts gives it at the end of the run.
    std::span<const double> finalLight;

    /// The gas of each cell when the light that leaves x = 0 at this time passes it. A march gives these only if it
    /// follows that light at a finite speed through expanding space, and the temperature only with heating.
    StridedValues neutralOnLightCone, temperatureOnLightCone;

    [[nodiscard]] StridedValues of(Recorded what) const { return values[static_cast<std::size_t>(what)]; }
    [[nodiscard]] bool has(Recorded what) const { return !of(what).empty(); }
    [[nodiscard]] double time() const { return grid.time(stepsDone); }
    [[nodiscard]] bool isLast() const { return stepsDone == grid.steps; }

    /// Returns the step over which the light and dN0/dt are means.
    [[nodiscard]] Interval step() const {
        return {grid.time(std::max(stepsDone, 1) - 1), grid.time(std::max(stepsDone, 1))};
    }

    /// Returns dN0/dt at the density of t = 0.
    [[nodiscard]] double rateOfChange(int cell) const {
        return density[cell] * (neutralAfterStep[cell] - neutralBeforeStep[cell]) / grid.dt();
    }
};

/// Averages the neutral fractions of cells that have these densities and relative volumes.
MeanNeutral meanNeutralOf(double time, StridedValues neutral, std::span<const double> density,
                          const RelativeVolumes& volumes);

/// Returns the median of values that are not negative.
double medianOf(StridedValues values, int cells);

} // namespace ionfront
