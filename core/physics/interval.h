#pragma once

#include <algorithm>

namespace ionfront {

struct Interval {
    double from = 0;
    double to = 0;

    [[nodiscard]] double size() const { return to - from; }
    [[nodiscard]] double middle() const { return (from + to) / 2; }
    [[nodiscard]] double at(double share) const { return from + share * size(); }
    [[nodiscard]] bool contains(double value) const { return value >= from && value <= to; }
    [[nodiscard]] double clamp(double value) const { return std::clamp(value, from, to); }
    [[nodiscard]] Interval scaled(double factor) const { return {from * factor, to * factor}; }
    [[nodiscard]] Interval joinedWith(Interval other) const {
        return {std::min(from, other.from), std::max(to, other.to)};
    }
    bool operator==(const Interval&) const = default;
};

} // namespace ionfront
