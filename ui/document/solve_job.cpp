#include "ui/document/solve_job.h"

#include "core/solver/march.h"

#include <chrono>

namespace ionfront {

void solveInDeliveries(const Scenario& scenario, const std::stop_token& stop,
                       const std::function<void(Delivery)>& deliver) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point start = Clock::now();
    Clock::time_point lastDelivery = start;
    RowCollector collector;
    std::vector<float> density;
    Outcome outcome;
    try {
        March march(scenario);
        while (const Band* const band = march.next(stop)) {
            if (density.empty()) {
                density = densityColumns(*band);
            }
            collector.add(*band);
            if (Clock::now() - lastDelivery > std::chrono::milliseconds(30)) {
                deliver({density, collector.take(), std::nullopt});
                lastDelivery = Clock::now();
            }
        }
        outcome.budgetError = march.budget().error();
    } catch (const std::exception& error) {
        outcome.failure = error.what();
    }
    outcome.seconds = std::chrono::duration<double>(Clock::now() - start).count();
    if (!stop.stop_requested()) {
        deliver({density, collector.take(), outcome});
    }
}

} // namespace ionfront
