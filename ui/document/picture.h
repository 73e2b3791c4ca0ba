#pragma once

#include "core/analysis/plane.h"

namespace ionfront {

/// What the plots show of a run.
struct Picture {
    Scenario scenario;
    std::vector<float> density; ///< Ntot by column
    Rows rows;                  ///< from t = 0; in a live solve, those past `freshRows` are left from the run before
    int freshRows = 0;

    [[nodiscard]] Thinning thinning() const { return {Grid::of(scenario)}; }
    [[nodiscard]] double timeReached() const { return thinning().timeAfter(freshRows); }

    /// Nothing where the march has not been.
    [[nodiscard]] const Row* rowAt(double time) const {
        const auto row = static_cast<std::size_t>(thinning().rowAt(time));
        return row < rows.size() ? rows[row].get() : nullptr;
    }
};

} // namespace ionfront
