#include "core/analysis/runs/solve_report.h"
#include "core/base/thread_pool.h"
#include "core/editing/galaxies.h"
#include "core/io/examples.h"
#include "tests/benchmarks/benchmarks.h"

#include <cstdio>

namespace ionfront {

void benchmarkSlices() {
    struct Size {
        int cells, steps, sources;
    };
    std::printf(
        "\n| A square of `patch` | Seconds | On one core | ns per cell, step and source |\n|---|---|---|---|\n");
    for (const auto [cells, steps, sources] : {Size{192, 100, 16}, {384, 100, 16}, {192, 400, 16}, {192, 100, 64}}) {
        Scenario scenario = onGrid(loadExample("patch"), cells, steps);
        scenario.domain.height.reset();
        scenario = withGalaxiesOnPeaks(scenario, sources);
        const auto secondsOn = [&](int threads) {
            limitThreads(threads);
            return bestSecondsOf([&] { solveForReport(scenario); }, 2);
        };
        const double onOne = secondsOn(1);
        const double seconds = secondsOn(0);
        std::printf("| %d × %d, %d steps, %d sources | %.2f | %.2f | %.1f |\n", cells, cells, steps, sources, seconds,
                    onOne, 1e9 * seconds / cells / cells / steps / sources);
    }
}

} // namespace ionfront
