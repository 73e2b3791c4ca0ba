#pragma once

namespace ionfront {

/// Holds statistics of the steps that a march has taken, from which the notices about steps follow.
struct StepRecord {
    long long taken = 0; ///< The number of accepted steps.
    double change = 0;   ///< The change of the fractions, summed over all cells and steps.
    /// The part of `change` that fell in steps that were too long and were not shortened.
    double changeInLongSteps = 0;
    bool shortenedToConverge = false;
};

} // namespace ionfront
