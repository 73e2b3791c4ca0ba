#pragma once

#include "core/base/job_control.h"
#include "core/scenario/scenario.h"

namespace ionfront {

/// How much the results change from a scenario to one with twice the cells, steps and wavelength groups.
struct AccuracyCheck {
    enum class Kind : std::uint8_t {
        Overall,       ///< relative, of a number that describes the whole run
        WorstCell,     ///< relative, in the cell where it is largest
        WorstFraction, ///< the same, but a difference of fractions
    };

    struct Change {
        std::string name;
        Kind kind = Kind::Overall;
        std::optional<double> size; ///< none if only one of the runs has the number
    };

    Scenario coarse, fine;
    std::vector<Change> changes; ///< of fields, the largest at ten times; then of the derived numbers
    std::string gridNotice;      ///< the coarse run's, if any: both grids may be wrong alike

    [[nodiscard]] std::string report() const;
    [[nodiscard]] std::string verdict() const;
};

/// A number that cannot be doubled within the limits is halved instead. Throws SolverError.
AccuracyCheck checkAccuracy(const Scenario& scenario, const JobControl& control);

} // namespace ionfront
