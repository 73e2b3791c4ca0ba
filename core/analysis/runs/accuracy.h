#pragma once

#include "core/base/job_control.h"
#include "core/scenario/scenario.h"

namespace ionfront {

/// Says how much the results change from a scenario to one with twice the cells, steps and wavelength groups.
struct AccuracyCheck {
    enum class Kind : std::uint8_t {
        Overall,       ///< The relative change of a number that describes the whole run.
        WorstCell,     ///< The relative change in the cell where it is largest.
        WorstFraction, ///< The absolute change of a fraction in the cell where it is largest.
    };

    struct Change {
        std::string name;
        Kind kind = Kind::Overall;
        std::optional<double> size; ///< This is empty if only one of the runs has the number.
    };

    Scenario coarse, fine;
    /// The largest changes of the fields at ten times come first, and those of the derived numbers follow.
    std::vector<Change> changes;
    /// The coarse run's notice about its grid, if any. It matters because both grids may be wrong alike.
    std::string gridNotice;

    [[nodiscard]] std::string report() const;
    [[nodiscard]] std::string verdict() const;
};

/// Solves a scenario on a coarse and a fine grid, and compares the results. If a count cannot be doubled within the
/// limits, the coarse run halves it instead. Throws SolverError.
AccuracyCheck checkAccuracy(const Scenario& scenario, const JobControl& control);

} // namespace ionfront
