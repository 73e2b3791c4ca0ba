#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Says when light gets from one place to another. Distances are those of t = 0. In expanding space light covers them
/// at a steady rate in conformal time, η = ∫dt/s, so it needs ever longer for the same way.
class LightPaths {
public:
    explicit LightPaths(const Scenario& scenario);

    /// Returns whether light needs the same time for a way whenever it sets out.
    [[nodiscard]] bool isSteady() const { return times_.empty(); }

    /// Returns when light that sets out at this time has gone this far.
    [[nodiscard]] double arrival(double time, double distance) const {
        return isSteady() ? time + distance / speed_ : timeAt(conformalTime(time) + distance / speed_);
    }

    /// Returns when the light has set out that has gone this far by this time. That may be before t = 0.
    [[nodiscard]] double departure(double time, double distance) const { return arrival(time, -distance); }

    /// These two convert between t and η, for a caller that needs the same time for many distances.
    [[nodiscard]] double conformalTime(double time) const;
    [[nodiscard]] double timeAt(double conformal) const;
    [[nodiscard]] double speed() const { return speed_; }

private:
    double speed_;
    double conformalStep_ = 0;
    std::vector<double> times_; ///< t at equal steps of η over the run. It is linear between and beyond them.
};

} // namespace ionfront
