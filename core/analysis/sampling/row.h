#pragma once

#include "core/analysis/sampling/local_state.h"
#include "core/analysis/sampling/step_summary.h"

#include <memory>

namespace ionfront {

using Samples = std::vector<float>; ///< by column

/// Each sample is the value of largest size among its cells, so that a thin clump stays visible. The gas is taken at
/// the row's end; light and dN0/dt are the largest among its steps too, so that a short pulse stays visible.
struct Row {
    static constexpr std::ptrdiff_t mostFronts = 128; ///< of a species; the outermost are kept

    StepSummary summary;
    Epoch epoch;
    Samples neutral, rateOfChange, light;
    Samples photoRate, temperature, heliumI, heliumII, heliumIII; ///< empty unless the bands hold them
    std::vector<Samples> groupLight;                              ///< by group; empty unless watched
    std::vector<double> emergentByGroup;                          ///< through both edges
};

using Rows = std::vector<std::shared_ptr<const Row>>;

} // namespace ionfront
