#pragma once

#include "core/analysis/fronts/arrivals.h"
#include "core/analysis/sampling/observer.h"
#include "core/solver/march.h"

namespace ionfront {

/// Holds what remains of a run once its march has ended and has freed its memory.
struct SolvedRun {
    StepSummary end;
    Arrivals arrivals;
    StepRecord steps;
    double seconds = 0; ///< The time spent in the march alone.
};

/// Marches a valid scenario of any geometry to its end, and shows all reported times to each observer in turn. Returns
/// nothing once stopped. Throws SolverError.
std::optional<SolvedRun> solve(const Scenario& scenario, const std::vector<Observer>& observers = {},
                               const std::stop_token& stop = {}, const MarchOptions& options = {});

} // namespace ionfront
