#pragma once

#include "core/analysis/thinning.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// A solution in closed form, for the few scenarios that have one. At the time of each row, it gives the gas as a
/// column's mean, and the light at the column's centre.
class ExactSolution {
public:
    enum class Kind : std::uint8_t {
        /// The gas follows N0/Ntot = e^τ / (e^τ + e^φ - 1), with φ = σ ∫I dt at the retarded time.
        NoRecombination,
        Dark,         ///< The gas recombines as Ne = Ne(0) / (1 + α Ne(0) t).
        UniformLight, ///< The source function equals the incoming flux, so I = S everywhere.
    };

    static std::optional<ExactSolution> of(const Scenario& scenario, const WavelengthGroups& groups,
                                           const Thinning& thinning);

    [[nodiscard]] std::optional<double> neutralFraction(int column, int row) const;
    [[nodiscard]] std::optional<double> light(int column, int row) const;
    [[nodiscard]] std::optional<double> front(int row) const;

private:
    ExactSolution(Kind kind, const Scenario& scenario, const Thinning& thinning);

    struct Shining {
        double dose = 0; ///< This is φ = σ ∫I dt.
        double flux = 0;
    };

    void prepareFront(const Scenario& scenario, Edge side, double crossSection);
    [[nodiscard]] Shining shiningOn(int column, int row) const;

    Kind kind_;
    Thinning thinning_;
    double neutralAtStart_;
    double recombination_;
    double sourceFunction_;
    std::vector<double> density_;
    std::vector<Interval> depth_;    ///< The optical depth at t = 0 from the lit edge to each column's two faces.
    std::vector<double> travelTime_; ///< The time that light takes to reach each column.
    std::vector<Shining> shining_;   ///< The light at the lit edge, for each row.
};

/// The sharp-edged sphere that steady sources blow in uniform gas: r = r_S (1 - e^(-α N t))^(1/3).
struct StromgrenSphere {
    double radius = 0;
    double recombinationTime = 0;
    double lightSpeed = 0; ///< With a finite speed, t in the formula is the retarded time, t - r/c.
    Interval shining;      ///< The times for which the formula holds.

    /// Returns the scenario's sphere, or nothing if the formula does not apply. With heating, α is taken at 10⁴ K.
    static std::optional<StromgrenSphere> of(const Scenario& scenario);

    [[nodiscard]] std::optional<double> radiusAt(double time) const;
};

} // namespace ionfront
