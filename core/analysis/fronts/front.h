#pragma once

#include "core/analysis/fronts/front_crossings.h"

#include <span>

namespace ionfront {

/// The fronts that a run can have: where hydrogen is half ionised, helium half neutral, and helium half He III.
enum class Species : std::uint8_t { Hydrogen, HeliumI, HeliumIII };

inline constexpr std::array allSpecies{Species::Hydrogen, Species::HeliumI, Species::HeliumIII};

Recorded fractionOf(Species species);

/// A point at which a fraction is 1/2 at the end of a step, linear between cell centres.
struct Front {
    double x = 0;
    Edge ionisedSide = Edge::Left;
    int track = 0; ///< This number stays the same from step to step for as long as the front lives.
    /// The speed is positive into the neutral gas, and empty in the front's first step.
    std::optional<double> speed;

    /// Returns 1 if the neutral gas lies towards larger x, and else -1.
    [[nodiscard]] int direction() const { return ionisedSide == Edge::Left ? 1 : -1; }
};

/// One of hydrogen's fronts at the end of a step, with the gas and the fronts around it.
struct FrontAt {
    const Band& band;
    int step;
    std::span<const Front> fronts;
    std::size_t index;

    [[nodiscard]] const Front& front() const { return fronts[index]; }

    /// Returns the place of the next front in a direction of x, or of the domain's edge if there is none.
    [[nodiscard]] double boundTowards(int direction) const;

    /// Returns whether no other front lies in this direction of x.
    [[nodiscard]] bool isLastTowards(int direction) const { return index == (direction > 0 ? fronts.size() - 1 : 0); }
};

/// Follows the fronts of one species from step to step.
class FrontTracker {
public:
    explicit FrontTracker(Species species) : species_(species) {}

    /// Returns the fronts at the end of a step, from left to right. `sites` are the step's crossings of 1/2.
    const std::vector<Front>& advance(const Band& band, int step, std::span<const GridPoint> sites);

    /// Returns the fronts one step later, from left to right, given the fraction in each cell of a line.
    const std::vector<Front>& advance(const Grid& grid, std::span<const float> fractions);

private:
    [[nodiscard]] Front frontBetween(const Grid& grid, int cell, Interval fractions) const;
    const std::vector<Front>& follow(std::vector<Front> now, double step);

    Species species_;
    std::vector<Front> fronts_;
    int tracks_ = 0;
};

/// Returns the paper's front, the place where N0 falls fastest, refined around `cell` by parabolic interpolation. There
/// is none where that is an edge of the domain, or where N0 has all but stopped falling.
std::optional<double> fastestChange(const Band& band, int step, int cell);

} // namespace ionfront
