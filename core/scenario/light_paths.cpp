#include "core/scenario/light_paths.h"

#include "core/scenario/sources.h"

#include <algorithm>

namespace ionfront {

LightPaths::LightPaths(const Scenario& scenario) : speed_(lightSpeedOf(scenario)) {
    if (!scenario.expands() || !scenario.physics.lightSpeed) {
        return;
    }
    constexpr int pieces = 1000;
    const Expansion expansion = scenario.expansion();
    conformalStep_ = scenario.duration() / expansion.scaleAt(scenario.duration() / 2) / pieces;
    // This is the midpoint rule for dt/dη = s.
    for (times_ = {0}; times_.back() < scenario.duration();) {
        const double time = times_.back();
        times_.push_back(time +
                         conformalStep_ * expansion.scaleAt(time + conformalStep_ / 2 * expansion.scaleAt(time)));
    }
}

double LightPaths::conformalTime(double time) const {
    if (isSteady()) {
        return time;
    }
    const auto after = std::upper_bound(times_.begin() + 1, times_.end() - 1, time);
    return conformalStep_ *
           (static_cast<double>(after - times_.begin()) - (*after - time) / (*after - *std::prev(after)));
}

double LightPaths::timeAt(double conformal) const {
    if (isSteady()) {
        return conformal;
    }
    const double place = conformal / conformalStep_;
    const auto piece = static_cast<std::size_t>(std::clamp(place, 0.0, static_cast<double>(times_.size() - 2)));
    return times_[piece] + (place - static_cast<double>(piece)) * (times_[piece + 1] - times_[piece]);
}

} // namespace ionfront
