#pragma once

#include "core/analysis/fronts/front_measurements.h"
#include "core/analysis/sampling/field_table.h"
#include "core/analysis/sampling/row.h"
#include "core/analysis/solutions/exact.h"
#include "core/analysis/solutions/steady_state.h"
#include "core/editing/notices.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// A field, and for the light one wavelength group of it or all.
struct FieldChoice {
    Field field = Field::NeutralDensity;
    std::optional<int> group;

    bool operator==(const FieldChoice&) const = default;
};

/// The parts of a run that do not grow as it is solved: its scenario, its grid and the solutions to compare with.
struct RunInfo {
    Scenario scenario;
    Thinning thinning = Thinning::of(scenario); ///< of a coarser grid than the scenario's in a preview
    WavelengthGroups groups;
    std::vector<int> watchedGroups;
    Samples density; ///< at t = 0
    std::optional<SteadyState> steadyState;
    std::optional<ExactSolution> exact;
    std::vector<Point> sharpFront;
    int sightRow = 0; ///< of a slice: the row of cells that the samples lie along
};

struct SampledMesh;

/// A run's results so far, thinned to a size that can be drawn. It is cheap to copy, and safe on any thread.
struct SampledRun {
    std::shared_ptr<const RunInfo> runInfo = std::make_shared<const RunInfo>();
    Rows rows;
    std::optional<FrontMeasurements> measurements; ///< at the end
    std::vector<Notice> notices;                   ///< those that need a run
    bool hasDelaysAndNotices = false; ///< whether the delays and the notices are in; they may need further solves

    std::shared_ptr<const SampledMesh> sampledMesh; ///< of a slice, once it has rows; the rows are a cut through them

    [[nodiscard]] const Scenario& scenario() const { return runInfo->scenario; }
    [[nodiscard]] const Thinning& thinning() const { return runInfo->thinning; }
    [[nodiscard]] bool isPreview() const { return thinning().grid() != Grid::of(scenario()); }
    [[nodiscard]] bool hasRow(int row) const { return row < std::ssize(rows); }
    [[nodiscard]] bool complete() const { return hasRow(thinning().rows()); }
    [[nodiscard]] int lastRow() const { return std::max(static_cast<int>(rows.size()) - 1, 0); }

    /// Ntot, as a proper value at a row that there is.
    [[nodiscard]] double density(int row, int column) const {
        return runInfo->density[column] * rows[row]->epoch.dilution;
    }

    /// Whether the run has the field, and has kept the group.
    [[nodiscard]] bool has(FieldChoice channel) const;

    /// Whether solving again would keep no more of these groups.
    [[nodiscard]] bool keeps(const std::vector<int>& groups) const;
};

/// The whole of a slice, as a run whose columns are all its cells.
struct SampledMesh {
    SampledRun run;
    Mesh mesh;
    Samples arrivals; ///< when each cell has become half ionised, so far
};

/// Reads one field of a run, which must have it.
class FieldReader {
public:
    FieldReader(const SampledRun& run, FieldChoice channel);

    [[nodiscard]] float at(int row, int column) const;

    /// Valid until the next call.
    const Samples& row(int row);

    /// Linear between the samples around it; not a number outside what is computed.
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
