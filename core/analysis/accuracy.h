#pragma once

#include "core/base/job_control.h"
#include "core/solver/grid.h"

namespace ionfront {

/// How much a result changes between a grid and one with twice the cells and steps.
struct AccuracyCheck {
    Grid coarse, fine;
    double fraction = 0;         ///< the largest change of N0/Ntot in any coarse cell, at ten times
    double column = 0;           ///< the largest relative change of the neutral column at those times
    std::optional<double> front; ///< the same for the first front, where both have one
};

/// A number of cells or steps that cannot be doubled within the limits is halved instead. Throws SolverError.
AccuracyCheck checkAccuracy(const Scenario& scenario, const JobControl& control);

} // namespace ionfront
