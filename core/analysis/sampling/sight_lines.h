#pragma once

#include "core/analysis/observables/lyman_alpha.h"
#include "core/analysis/sampling/observer.h"
#include "core/analysis/sampling/sampled_run.h"
#include "core/scenario/light_paths.h"

/// Takes lines of sight from a march, or from its samples. Each cell is read at the reported time nearest to that at
/// which the light passes it.
namespace ionfront {

class SightLineCollector {
public:
    SightLineCollector(const Scenario& scenario, const std::vector<double>& times);

    /// Adds the cells that the light has passed by these times. A mesh of more than one dimension is read along the
    /// usual line of sight.
    void observe(const ReportedTimes& times);

    /// Returns the lines of sight, which are complete once the march has ended.
    [[nodiscard]] const std::vector<SightLine>& lines() const { return lines_; }

private:
    Scenario scenario_;
    LightPaths paths_;
    CellLine cells_;
    std::vector<SightLine> lines_;
};

enum class NoSightLine : std::uint8_t { NoRedshift, Thinned, LightStillInside, NotComputed };

std::variant<SightLine, NoSightLine> sightLineOf(const SampledRun& run, double time);

} // namespace ionfront
