#pragma once

#include "core/analysis/exact.h"
#include "core/analysis/fields.h"
#include "core/analysis/findings.h"
#include "core/analysis/rows.h"
#include "core/analysis/steady_state.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// A field, and for the light one wavelength group of it or all.
struct Channel {
    Field field = Field::NeutralDensity;
    std::optional<int> group;

    bool operator==(const Channel&) const = default;
};

/// What is known of a run before its rows.
struct Basis {
    Scenario scenario;
    Thinning thinning{Grid::of(scenario)}; ///< of a coarser grid than the scenario's in a preview
    WavelengthGroups groups;
    std::vector<int> watchedGroups;
    Samples density;
    std::optional<SteadyState> steadyState;
    std::optional<ExactSolution> exact;
};

/// What the plots show of a run, as far as it has come. It is a value: cheap to copy, and safe on any thread.
struct Picture {
    std::shared_ptr<const Basis> basis = std::make_shared<const Basis>();
    Rows rows;
    std::optional<Findings> findings; ///< at the end
    bool delaysMeasured = false;

    [[nodiscard]] const Scenario& scenario() const { return basis->scenario; }
    [[nodiscard]] const Thinning& thinning() const { return basis->thinning; }
    [[nodiscard]] bool isPreview() const { return thinning().grid() != Grid::of(scenario()); }
    [[nodiscard]] bool hasRow(int row) const { return row < std::ssize(rows); }
    [[nodiscard]] bool complete() const { return hasRow(thinning().rows()); }
    [[nodiscard]] int lastRow() const { return std::max(static_cast<int>(rows.size()) - 1, 0); }

    /// Whether the run has the field, and has kept the group.
    [[nodiscard]] bool has(Channel channel) const;

    /// Whether solving again would keep no more of these groups.
    [[nodiscard]] bool keeps(const std::vector<int>& groups) const;
};

/// Reads one channel of a picture, which must have it.
class ChannelReader {
public:
    ChannelReader(const Picture& picture, Channel channel);

    [[nodiscard]] float at(int row, int column) const;

    /// Valid until the next call.
    const Samples& row(int row);

    /// Linear between the samples around it; not a number outside what is computed.
    [[nodiscard]] float between(Point place) const;

private:
    [[nodiscard]] const Samples* stored(const Row& row) const;

    const Picture& picture_;
    Channel channel_;
    TimeScales timeScales_;
    double onlyCrossSection_ = 0;
    Samples derived_;
};

} // namespace ionfront
