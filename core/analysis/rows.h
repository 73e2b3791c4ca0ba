#pragma once

#include "core/analysis/history.h"
#include "core/analysis/local_state.h"
#include "core/analysis/thinning.h"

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

/// Turns a march's bands into rows, from row 0 at t = 0.
class RowCollector {
public:
    explicit RowCollector(const Scenario& scenario);

    /// `summaries` are the HistoryRecorder's for this band.
    void add(const Band& band, const std::vector<StepSummary>& summaries);

    /// The rows finished since the last call.
    Rows take() { return std::exchange(finished_, {}); }

private:
    void addLight(const Band& band, int step);
    void close(const Band& band, int step, const StepSummary& summary);

    Thinning thinning_;
    Scenario scenario_;
    Expansion expansion_;
    Row open_;
    Rows finished_;
};

/// Ntot of each column, thinned like N0.
Samples densityColumns(const Band& band);

} // namespace ionfront
