#pragma once

#include "core/solver/stepping/aligned_values.h"
#include "core/solver/stepping/photon_budget.h"

#include <algorithm>

namespace ionfront {

/// Holds one value for each of the steps that are solved together. The last step comes first, as on a band's diagonal.
using LaneValues = AlignedValues;

/// Holds sums over all cells, with one value for each step.
struct StepSums {
    LaneValues neutralColumn, diffuse, light, unsolved;
    std::array<LaneValues, gasTerms.size()> terms;
    /// The largest and the summed change of the cells' fractions, which tell whether a step is too long.
    LaneValues largestChange, totalChange;

    explicit StepSums(int depth = 0) {
        std::ranges::for_each(all(), [depth](LaneValues* sum) { sum->resize(depth); });
    }

    std::array<LaneValues*, 6 + gasTerms.size()> all() {
        std::array<LaneValues*, 6 + gasTerms.size()> sums{&neutralColumn, &diffuse,       &light,
                                                          &unsolved,      &largestChange, &totalChange};
        std::ranges::transform(terms, sums.begin() + 6, [](LaneValues& term) { return &term; });
        return sums;
    }
};

} // namespace ionfront
