#include "core/analysis/runs/solve.h"

#include "core/analysis/runs/history.h"
#include "core/solver/line/line_march.h"
#include "core/solver/slice/slice_solver.h"
#include "core/solver/volume/volume_solver.h"

#include <chrono>

namespace ionfront {

namespace {

std::unique_ptr<March> marchOf(const Scenario& scenario, const MarchOptions& options) {
    switch (scenario.domain.geometry) {
    case Geometry::Slice:
        return std::make_unique<MeshMarch>(std::type_identity<SliceSolver>(), scenario, options);
    case Geometry::Volume:
        return std::make_unique<MeshMarch>(std::type_identity<VolumeSolver>(), scenario, options);
    case Geometry::Slab:
    case Geometry::Sphere:
        break;
    }
    return std::make_unique<LineMarch>(scenario, options);
}

} // namespace

std::optional<SolvedRun> solve(const Scenario& scenario, const std::vector<Observer>& observers,
                               const std::stop_token& stop, const MarchOptions& options) {
    using Clock = std::chrono::steady_clock;
    const std::unique_ptr<March> march = marchOf(scenario, options);
    HistoryRecorder history(scenario);
    std::span<const StepSummary> summaries;
    std::chrono::duration<double> marching{};
    for (Clock::time_point began = Clock::now(); const std::optional<SolvedTimes> solved = march->next(stop);
         began = Clock::now()) {
        marching += Clock::now() - began;
        summaries = history.add(*solved);
        for (const Observer& observe : observers) {
            observe({solved->snapshots, summaries, solved->threadPool});
        }
    }
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    return SolvedRun{summaries.back(), history.arrivals(), march->steps(), marching.count()};
}

} // namespace ionfront
