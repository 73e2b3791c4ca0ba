#pragma once

#include "core/solver/stepping/grid.h"

namespace ionfront {

/// Decides which scenarios are too slow to solve during a drag, and on what grid to preview them. It starts from a
/// rough model of the cost, and learns this machine's speed from the solves that it is told of.
class PreviewPlanner {
public:
    /// Returns the grid for a preview, or nothing if the scenario's own grid is quick enough.
    [[nodiscard]] std::optional<Grid> previewGrid(const Scenario& scenario) const;

    /// Takes note of how long a solve took, or of the time so far for one that was given up.
    void learn(const Scenario& scenario, const Grid& grid, double seconds);

private:
    /// The last three full solves took this many times as long as the model said.
    std::array<double, 3> fullSlowness_{1, 1, 1};
    std::optional<double> previewSlowness_;
};

} // namespace ionfront
