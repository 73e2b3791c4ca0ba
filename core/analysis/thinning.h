#pragma once

#include "core/scenario/geometry.h"
#include "core/scenario/mesh.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/stepping/grid.h"

namespace ionfront {

/// Says how a run's cells and steps are gathered into the columns and rows of a copy that is small enough to keep and
/// to draw.
class Thinning {
public:
    static constexpr int mostAlongAnAxis = 2048;
    static constexpr int mostSamples = 1'500'000;

    /// A slice and a volume keep at most so many values, unless that would leave fewer than the fewest times.
    static constexpr double mostInPlanes = 13e6;
    static constexpr double mostInCubes = 105e6;
    static constexpr double fewestMeshRows = 3;

    /// Returns the thinning for a scenario on its own grid, or on a preview's. A slice or a volume keeps every cell,
    /// but at fewer times.
    static Thinning of(Scenario scenario, const std::optional<Grid>& preview = {}) {
        const Grid grid = preview.value_or(Grid::of(scenario));
        scenario.domain.cells = grid.cells;
        const int fields = 3 + (mostGroups(scenario) > 1 ? 1 : 0) + (scenario.physics.heating ? 1 : 0) +
                           (scenario.hasHelium() ? 3 : 0);
        const double most = geometryOf(scenario).hasDepth() ? mostInCubes : mostInPlanes;
        const double meshRows = std::clamp(most / fields / Mesh::of(scenario).size() - 1, fewestMeshRows, 500.0);
        return geometryOf(scenario).isLine() ? Thinning(grid) : Thinning(grid, static_cast<int>(meshRows));
    }

    explicit Thinning(const Grid& grid = {}, int mostRows = mostAlongAnAxis)
        : grid_(grid),
          cellsPerColumn_(parts(grid.cells, mostAlongAnAxis)),
          stepsPerRow_(parts(grid.steps, std::min(mostRows, mostSamples / columns()))) {}

    [[nodiscard]] const Grid& grid() const { return grid_; }
    [[nodiscard]] int cellsPerColumn() const { return cellsPerColumn_; }
    [[nodiscard]] int stepsPerRow() const { return stepsPerRow_; }
    [[nodiscard]] int columns() const { return parts(grid_.cells, cellsPerColumn_); }
    [[nodiscard]] int rows() const { return parts(grid_.steps, stepsPerRow_); }
    [[nodiscard]] bool thins() const { return cellsPerColumn_ > 1 || stepsPerRow_ > 1; }

    [[nodiscard]] int columnAt(double x) const { return grid_.cellAt(x) / cellsPerColumn_; }
    [[nodiscard]] Interval spanOf(int column) const {
        return {grid_.face(column * cellsPerColumn_),
                grid_.face(std::min((column + 1) * cellsPerColumn_, grid_.cells))};
    }

    /// Returns the time at which a row ends. Row 0 is t = 0, and each later row holds the steps since the row before.
    [[nodiscard]] double timeOf(int row) const { return grid_.time(std::min(row * stepsPerRow_, grid_.steps)); }
    [[nodiscard]] int rowHolding(double time) const {
        return 1 + static_cast<int>(std::clamp(time / grid_.dt() - 1e-6, 0.0, grid_.steps - 1.0)) / stepsPerRow_;
    }
    [[nodiscard]] int rowNearest(double time) const {
        const int row = rowHolding(time);
        return time - timeOf(row - 1) < timeOf(row) - time ? row - 1 : row;
    }

    bool operator==(const Thinning&) const = default;

private:
    static int parts(int whole, int size) { return (whole + size - 1) / size; }

    Grid grid_;
    int cellsPerColumn_;
    int stepsPerRow_;
};

} // namespace ionfront
