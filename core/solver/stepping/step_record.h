#pragma once

namespace ionfront {

/// What the march has to say about its steps.
struct StepRecord {
    long long taken = 0;          ///< steps, without those that were solved again
    double change = 0;            ///< of the fractions, summed over cells and steps
    double changeInLongSteps = 0; ///< the part of that in steps that were too long, and could not be shortened
    bool shortenedToConverge = false;
};

} // namespace ionfront
