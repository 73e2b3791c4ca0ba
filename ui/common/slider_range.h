#pragma once

#include "core/parameters/parameter.h"

namespace ionfront {

/// Maps a slider's travel, from 0 to 1, to a parameter's values.
class SliderRange {
public:
    /// Takes the range from the domain, or at first from around the value. Later it only grows, to hold a typed value.
    void fit(const Parameter& parameter, const Scenario& scenario, std::optional<Quantity> value);

    [[nodiscard]] bool logarithmic() const { return logarithmic_; }
    [[nodiscard]] Quantity end(Edge edge) const {
        return {edge == Edge::Left ? range_.from : range_.to, unit_.unit, unit_.factor};
    }
    [[nodiscard]] double shareOf(Quantity value) const;

    /// Returns the value at a share of the travel, to three digits and within the parameter's limits.
    [[nodiscard]] Quantity valueAt(double share) const;

private:
    [[nodiscard]] double numberOf(Quantity value) const;

    const Parameter* parameter_ = nullptr;
    Interval range_; ///< The ends are numbers in unit_.
    Quantity unit_;
    bool expands_ = false;
    bool logarithmic_ = false;
};

} // namespace ionfront
