#pragma once

#include "core/solver/stepping/grid.h"

namespace ionfront {

/// Decides which scenarios are too slow to solve during a drag, and on what grid to preview them. It starts from a
/// rough model of the cost, and learns this machine's speed from the solves that it is told of.
class PreviewPlanner {
public:
    /// Nothing if the scenario's own grid is quick enough.
    [[nodiscard]] std::optional<Grid> previewGrid(const Scenario& scenario) const;

    /// For a solve that was given up, the time so far.
    void learn(const Scenario& scenario, const Grid& grid, double seconds);

private:
    std::array<double, 3> fullSlowness_{1, 1, 1}; ///< of the last three solves, against the model
    std::optional<double> previewSlowness_;
};

} // namespace ionfront
