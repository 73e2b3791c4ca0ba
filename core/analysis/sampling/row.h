#pragma once

#include "core/analysis/sampling/local_state.h"
#include "core/analysis/sampling/step_summary.h"

#include <memory>

namespace ionfront {

using Samples = std::vector<float>; ///< Holds one value for each column.

/// Holds a run at one sampled time. Each sample is the value of largest magnitude among its cells, so that a thin clump
/// stays visible. The gas is taken at the row's end. The light and dN0/dt are the largest among the row's steps too, so
/// that a short pulse stays visible.
struct Row {
    /// A row keeps at most this many fronts of a species, the outermost ones.
    static constexpr std::ptrdiff_t mostFronts = 128;

    StepSummary summary;
    Epoch epoch;
    Samples neutral, rateOfChange, light;
    Samples photoRate, temperature, heliumI, heliumII, heliumIII; ///< Each is empty unless the march records it.
    /// The light of each wavelength group. It is empty for a group that is not watched.
    std::vector<Samples> groupLight;
    std::vector<double> emergentByGroup; ///< The light of each group that leaves through both edges together.

    /// The neutral fraction and the temperature on this time's light cone, where the snapshots give them.
    Samples neutralOnLightCone, temperatureOnLightCone;

    std::shared_ptr<const VolumeStatistics> statistics; ///< Only a volume with a redshift has these.
};

using Rows = std::vector<std::shared_ptr<const Row>>;

} // namespace ionfront
