#include "core/analysis/runs/solve_report.h"
#include "core/base/thread_pool.h"
#include "core/scenario/density.h"
#include "core/solver/line/line_march.h"
#include "tests/benchmarks/benchmarks.h"
#include "ui/export/run_export.h"

#include <QTemporaryDir>
#include <hwy/targets.h>

#include <cstdio>
#include <numeric>

namespace ionfront {
namespace {

/// Solves the paper's scheme one cell after another, with Newton's method to 1e-7, and returns the neutral column. The
/// march's speed is measured against this loop.
double plainLoop(const Scenario& scenario) {
    constexpr double sigma = 1e-18;
    constexpr double alpha = 1e-13;
    const Grid grid = Grid::of(scenario);
    const double dx = grid.dx();
    const double dt = grid.dt();
    std::vector<double> density(grid.cells);
    std::vector<double> neutral(grid.cells, 1);
    for (int cell = 0; cell < grid.cells; ++cell) {
        density[cell] = meanDensity(scenario.gas, {grid.face(cell), grid.face(cell + 1)});
    }
    for (int step = 0; step < grid.steps; ++step) {
        double light = scenario.sources[0].flux.cgs();
        for (int cell = 0; cell < grid.cells; ++cell) {
            const double depth = sigma * density[cell] * dx;
            const double up = sigma * light * dt;
            const double down = alpha * density[cell] * dt;
            double y = neutral[cell];
            for (double change = 1; std::abs(change) > 1e-7 * y;) {
                const double passed = 1 / (1 + depth * y);
                const double residual = y - neutral[cell] + up * passed * y - down * (1 - y) * (1 - y);
                change = residual / (1 + up * passed * passed + 2 * down * (1 - y));
                y -= change;
            }
            neutral[cell] = y;
            light /= 1 + depth * y;
        }
    }
    return dx * std::inner_product(density.begin(), density.end(), neutral.begin(), 0.0);
}

double nanosecondsOf(const Scenario& scenario, const std::function<void()>& work) {
    return 1e9 * bestSecondsOf(work) / scenario.domain.cells / scenario.domain.steps;
}

template <class Edit>
Scenario edited(Scenario scenario, Edit edit) {
    edit(scenario);
    return scenario;
}

/// Returns three narrow clumps in gas that recombines so fast that it stays partly ionised.
Scenario narrowClumps(Scheme scheme) {
    Scenario scenario = onGrid(loadExample("b3"), 6000, 10'000);
    scenario.solver.scheme = scheme;
    scenario.physics.recombination = Quantity{7e-12, std::get<Quantity>(scenario.physics.recombination).unit};
    Clump clump = scenario.gas.clumps.front();
    clump.width.number = 0.1;
    scenario.gas.clumps.clear();
    for (const double centre : {5.0, 10.0, 15.0}) {
        clump.centre.number = centre;
        scenario.gas.clumps.push_back(clump);
    }
    return scenario;
}

/// Returns the instruction sets that both the build and the processor have, with the one of most laptops first.
std::vector<std::int64_t> instructionSets() {
    std::vector<std::int64_t> sets;
    for (const std::int64_t set : {HWY_AVX2, HWY_AVX3, HWY_NEON}) {
        if ((hwy::SupportedTargets() & set) != 0) {
            sets.push_back(set);
        }
    }
    return sets.empty() ? std::vector{hwy::SupportedTargets()} : sets;
}

/// Makes the march use one instruction set, or the best one if `set` is 0.
void useInstructionSet(std::int64_t set) {
    hwy::SetSupportedTargetsForTest(set);
    hwy::GetChosenTarget().Update(hwy::SupportedTargets());
}

} // namespace

double plainLoopNanoseconds() {
    const Scenario scenario = onGrid(loadExample("b3"), 10'000, 2000);
    volatile double column = 0; // The result is used, so that the loop is not optimised away.
    return nanosecondsOf(scenario, [&] { column = plainLoop(scenario); });
}

void useLaptopVectors() {
    useInstructionSet(instructionSets().front());
}

void benchmarkMarch() {
    const Scenario b3 = onGrid(loadExample("b3"), 10'000, 10'000);
    const Scenario backward = edited(b3, [](Scenario& s) { s.solver.scheme = Scheme::Backward; });
    const Scenario small = onGrid(backward, 10'000, 2000);
    double column = 0;
    const double yardstick = nanosecondsOf(small, [&] { column = plainLoop(small); });
    const double difference = solveForReport(small)->end.neutralColumn / column - 1;
    std::printf(
        "\nThe plain loop takes %.1f ns per cell and step; its final column differs from the march's by %.0e.\n\n",
        yardstick, difference);
    useInstructionSet(0);
    const std::vector<std::int64_t> sets = instructionSets();
    std::string rule = "|---|---|";
    std::printf("| `run --times`, in times the plain loop | Grid |");
    for (const std::int64_t set : sets) {
        std::printf(" %s, all cores | one |", set == HWY_AVX3 ? "AVX-512" : hwy::TargetName(set & -set));
        rule += "---|---|";
    }
    std::printf("\n%s\n", rule.c_str());
    const Scenario b = onGrid(loadExample("b"), 10'000, 5000);
    const std::vector<std::pair<const char*, Scenario>> cases{
        {"Three clumps, `exponential`", narrowClumps(Scheme::Exponential)},
        {"Three clumps, `backward`", narrowClumps(Scheme::Backward)},
        {"b3, `backward`", backward},
        {"b3, `exponential`", b3},
        {"`iliev1`", onGrid(loadExample("iliev1"), 5000, 10'000)},
        {"`iliev2`", onGrid(loadExample("iliev2"), 2000, 4000)},
        {"`iliev2-helium`", onGrid(loadExample("iliev2-helium"), 1000, 4000)},
        {"b, lit", b},
        {"b, in shadow (optical depth 1e4)", edited(b, [](Scenario& s) { s.gas.ambient.number = 0.162; })},
        {"s1: two sides in turn", onGrid(loadExample("s1"), 10'000, 5000)},
        {"`facing`: two sides at once", onGrid(loadExample("facing"), 2000, 2000)},
        {"b, a quarter of the steps", onGrid(b, 10'000, 1250)},
        {"b, four times the steps", onGrid(b, 10'000, 20'000)},
        {"b, four times the cells", onGrid(b, 40'000, 5000)}};
    const QTemporaryDir folder;
    for (const auto& each : cases) {
        const Scenario& scenario = each.second;
        const auto ratioOn = [&](int threads) {
            limitThreads(threads);
            return yardstick /
                   nanosecondsOf(scenario, [&] { exportRun(scenario, folder.path(), {{scenario.duration()}}); });
        };
        std::printf("| %s | %d × %d |", each.first, scenario.domain.cells, scenario.domain.steps);
        for (const std::int64_t set : sets) {
            useInstructionSet(set);
            const double onOne = ratioOn(1);
            std::printf(" %.2f | %.2f |", ratioOn(0), onOne);
        }
        std::printf("\n");
    }
    useInstructionSet(sets.front());
}

} // namespace ionfront
