#include "core/analysis/runs/sweep_results.h"

#include "core/analysis/runs/solve_report.h"
#include "core/base/thread_pool.h"
#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"

#include <atomic>
#include <future>
#include <mutex>

namespace ionfront {

std::string SweepResults::noticesText() const {
    std::string first;
    int count = 0;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (const std::optional<RunReport>& report = outcomes[i].report;
            report && !report->notices.empty() && ++count == 1) {
            first = sweep.nameOf(i) + ": " + report->notices.front();
        }
    }
    return count == 0   ? ""
           : count == 1 ? "One run has a notice, at " + first
                        : std::to_string(count) + " runs have notices, the first at " + first;
}

SweepResults solveSweep(const Scenario& scenario, const Sweep& sweep, const JobControl& control) {
    const std::size_t count = sweep.size();
    SweepResults results{scenario, sweep, std::vector<SweepResults::Outcome>(count)};
    std::atomic<std::size_t> next = 0;
    std::mutex counting;
    double done = 0;
    const int threads = threadLimit();
    double largest = 0;
    for (std::size_t i = 0; i < count && geometryOf(scenario).hasDepth(); ++i) {
        largest = std::max(largest, shareOfMemory(sweep.scenarioAt(scenario, i)));
    }
    // Volumes that are solved at once keep within the limit of memory together.
    const int atOnce =
        static_cast<int>(std::min({1.0 * threads, static_cast<double>(count), 1 / std::clamp(largest, 1e-6, 1.0)}));
    const auto work = [&] {
        limitOwnThreads(threads / atOnce);
        for (std::size_t i = next++; i < count && !control.stop.stop_requested(); i = next++) {
            try {
                results.outcomes[i].report = solveForReport(sweep.scenarioAt(scenario, i), {}, control.stop);
            } catch (const SolverError& error) {
                results.outcomes[i].failure = error.what();
            }
            const std::scoped_lock lock(counting);
            control.progress(++done / static_cast<double>(count));
        }
    };
    std::vector<std::future<void>> workers(atOnce);
    std::ranges::generate(workers, [&work] { return std::async(std::launch::async, work); });
    std::ranges::for_each(workers, &std::future<void>::get);
    return results;
}

} // namespace ionfront
