#pragma once

#include "core/analysis/fronts/front_measurements.h"
#include "core/analysis/sampling/field_table.h"
#include "core/analysis/sampling/row.h"
#include "core/analysis/solutions/exact.h"
#include "core/analysis/solutions/steady_state.h"
#include "core/editing/notices.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// Selects a field. For the light it may also select one wavelength group, in place of the sum of all.
struct FieldChoice {
    Field field = Field::NeutralDensity;
    std::optional<int> group;

    bool operator==(const FieldChoice&) const = default;
};

/// The parts of a run that do not grow as it is solved: its scenario, its grid and the solutions to compare with.
struct RunInfo {
    Scenario scenario;
    Thinning thinning = Thinning::of(scenario); ///< In a preview, this thins a coarser grid than the scenario's.
    WavelengthGroups groups;
    std::vector<int> watchedGroups;
    Samples density;    ///< The density of all hydrogen at t = 0.
    double densest = 0; ///< The largest and the mean of those densities, over the whole mesh.
    double meanDensity = 0;
    std::vector<int>
        densestCells; ///< Where stars form in haloes, these cells are drawn as galaxies. The densest is first.
    std::optional<SteadyState> steadyState;
    std::optional<ExactSolution> exact;
    std::vector<Point> sharpFront;
    CellLine sightCells; ///< Beyond one dimension, the samples lie along these cells of the mesh.
};

struct SampledMesh;

/// A run's results so far, thinned to a size that can be drawn. It is cheap to copy, and safe on any thread.
struct SampledRun {
    std::shared_ptr<const RunInfo> runInfo = std::make_shared<const RunInfo>();
    Rows rows;
    std::optional<FrontMeasurements> measurements; ///< These are set once the march has ended.
    std::vector<Notice> notices;                   ///< The notices that only a finished run can give.
    /// This becomes true once the delays and the notices are known, which may take further solves.
    bool hasDelaysAndNotices = false;

    /// A slice or a volume has its whole mesh here once it has rows, and `rows` are a cut through it.
    std::shared_ptr<const SampledMesh> sampledMesh;

    [[nodiscard]] const Scenario& scenario() const { return runInfo->scenario; }
    [[nodiscard]] const Thinning& thinning() const { return runInfo->thinning; }
    [[nodiscard]] bool isPreview() const { return thinning().grid() != Grid::of(scenario()); }
    [[nodiscard]] bool hasRow(int row) const { return row < std::ssize(rows); }
    [[nodiscard]] bool complete() const { return hasRow(thinning().rows()); }
    [[nodiscard]] int lastRow() const { return std::max(static_cast<int>(rows.size()) - 1, 0); }

    /// Returns the proper density of all hydrogen. The row must have been computed.
    [[nodiscard]] double density(int row, int column) const {
        return runInfo->density[column] * rows[row]->epoch.dilution;
    }

    /// Returns whether the run has the field, and has kept the chosen group.
    [[nodiscard]] bool has(FieldChoice channel) const;

    /// Returns whether the run already keeps all of these groups that a new solve could keep.
    [[nodiscard]] bool keeps(const std::vector<int>& groups) const;
};

/// Holds the whole mesh of a slice or a volume, as a run with one column for each cell.
struct SampledMesh {
    SampledRun run;
    Mesh mesh;
    Samples arrivals; ///< The time at which each cell became half ionised, or infinity if it has not yet.

    /// Returns a cell's neutral fraction, which is zero where there is no gas.
    [[nodiscard]] double neutralFraction(int row, int cell) const {
        return run.rows[row]->neutral[cell] / std::max(run.density(row, cell), 1e-300);
    }
};

/// Reads one field of a run, which must have it.
class FieldReader {
public:
    FieldReader(const SampledRun& run, FieldChoice channel);

    [[nodiscard]] float at(int row, int column) const;

    /// Returns the values of one row, which stay valid until the next call.
    const Samples& row(int row);

    /// Returns the value at a place (x, t) by bilinear interpolation, or NaN outside what has been computed.
    [[nodiscard]] float between(Point place) const;

private:
    [[nodiscard]] const Samples* stored(const Row& row) const;

    const SampledRun& run_;
    FieldChoice channel_;
    const FieldInfo& field_;
    Recombination recombination_;
    double onlyCrossSection_ = 0;
    double background_;
    double fixedTemperature_;
    Samples derived_;
};

} // namespace ionfront
