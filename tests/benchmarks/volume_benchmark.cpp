#include "core/analysis/runs/solve_report.h"
#include "core/scenario/cosmology.h"
#include "tests/benchmarks/benchmarks.h"

#include <cstdio>
#include <random>

namespace ionfront {

namespace {

/// Returns the box of three-galaxies, with its light shared among points at random places.
Scenario scatteredSources(int cells, int count) {
    Scenario scenario = onGrid(loadExample("three-galaxies"), cells, 60);
    std::mt19937 engine(1);
    const auto share = [&engine] { return std::ldexp(static_cast<float>(engine() >> 8U), -24); };
    std::vector<SourceCatalogue::Entry> entries(count);
    std::ranges::generate(entries, [&] { return SourceCatalogue::Entry{{share(), share(), share()}, 9e49 / count}; });
    scenario.sources = {{.catalogue = SourceCatalogue(entries), .catalogueUnit = std::nullopt}};
    resolve(scenario);
    return scenario;
}

} // namespace

void benchmarkVolumes() {
    const double yardstick = plainLoopNanoseconds();
    std::printf("\nThe plain loop takes %.1f ns per cell and step.\n\n| Volume | Seconds | ns per cell and step | "
                "Times the plain loop's |\n|---|---|---|---|\n",
                yardstick);
    const auto report = [yardstick](const std::string& name, const Scenario& scenario) {
        const double seconds = bestSecondsOf([&] { solveForReport(scenario); }, scenario.domain.cells > 100 ? 1 : 3);
        const double nanoseconds = 1e9 * seconds / Mesh::of(scenario).size() / scenario.domain.steps;
        std::printf("| %s, %d³ × %d | %.2f | %.0f | %.1f |\n", name.c_str(), scenario.domain.cells,
                    scenario.domain.steps, seconds, nanoseconds, nanoseconds / yardstick);
        std::fflush(stdout);
    };
    for (const auto& [cells, sources] : {std::pair{64, 10}, {64, 100'000}, {128, 100'000}, {256, 100'000}}) {
        report(std::to_string(sources) + " sources", scatteredSources(cells, sources));
    }
    report("`universe`, with its web", loadExample("universe"));
}

} // namespace ionfront
