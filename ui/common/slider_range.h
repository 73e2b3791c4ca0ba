#pragma once

#include "core/parameters/parameter.h"

namespace ionfront {

/// Maps a slider's travel, from 0 to 1, to a parameter's values.
class SliderRange {
public:
    /// Sets the range from the domain, or centres it on the value if the value has left it.
    void fit(const Parameter& parameter, const Scenario& scenario, std::optional<Quantity> value);

    [[nodiscard]] bool logarithmic() const { return logarithmic_; }
    [[nodiscard]] double shareOf(Quantity value) const;

    /// To three digits, and within the parameter's limits.
    [[nodiscard]] Quantity valueAt(double share) const;

private:
    const Parameter* parameter_ = nullptr;
    Interval range_; ///< in unit_
    Unit unit_ = Unit::None;
    bool logarithmic_ = false;
};

} // namespace ionfront
