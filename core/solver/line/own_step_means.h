#pragma once

#include "core/scenario/light_paths.h"
#include "core/solver/line/band.h"
#include "core/solver/stepping/light_travel.h"

#include <deque>

namespace ionfront {

/// Averages the gas of a line after the march's own steps, so that the history of reionisation does not depend on how
/// few times are reported.
class OwnStepMeans {
public:
    OwnStepMeans(const Scenario& scenario, LightTravel travel);

    /// Takes a band of the march's own steps, with the times before, between and after them.
    void add(const Band& solved, std::span<const double> times, const LightPaths& paths);

    /// Removes the means up to the end of a reported step, and returns those that lie inside it.
    std::vector<MeanNeutral> takeWithin(Interval step);

private:
    [[nodiscard]] double distanceOfChange(const Band& solved, int step) const;

    bool wanted_;
    bool retarded_;
    bool fromRight_;
    RelativeVolumes volumes_;
    double lastTaken_ = 0; ///< The march's time of the latest mean.
    std::deque<MeanNeutral> means_;
};

} // namespace ionfront
