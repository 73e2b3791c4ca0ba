#pragma once

#include "core/solver/slice_solver.h"
#include "core/solver/step_planner.h"

namespace ionfront {

/// The march of a slice. It hands out the grid's times one after another, whatever steps it takes itself, and needs
/// memory for a few planes and each source's light.
class SliceMarch {
public:
    /// A strictness of 2 halves the change that it allows in a step.
    explicit SliceMarch(const Scenario& scenario, double strictness = 1);

    /// From t = 0 on, and valid until the next call; nothing at the end of the run or once stopped. Throws SolverError.
    const Plane* next(const std::stop_token& stop = {});

    [[nodiscard]] const StepRecord& steps() const { return planner_.record(); }

private:
    bool solveGridStep(const std::stop_token& stop);

    Plane plane_;
    std::optional<Plane> start_;
    SliceSolver solver_;
    StepPlanner planner_;
};

} // namespace ionfront
