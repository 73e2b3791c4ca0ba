#include "core/scenario/density.h"
#include "core/solver/line/line_march.h"
#include "tests/benchmarks/benchmarks.h"

#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>

#include <cstdio>

/// This benchmark compares the march with an explicit method of lines that has the same differences in x. Each method
/// gets its quickest setting that stays within a given error.
namespace ionfront {
namespace {

constexpr int bins = 64;
constexpr int times = 4;
constexpr double allowedError = 0.01;
constexpr int mostCells = 8192;

using Values = std::vector<double>;

/// Appends the neutral fraction N0/Ntot of each bin.
template <class Fractions>
void appendBins(Values& result, const Values& density, const Fractions& fraction) {
    const int perBin = static_cast<int>(density.size()) / bins;
    for (int bin = 0; bin < bins; ++bin) {
        double neutral = 0;
        double all = 0;
        for (int cell = bin * perBin; cell < (bin + 1) * perBin; ++cell) {
            neutral += density[cell] * fraction[cell];
            all += density[cell];
        }
        result.push_back(neutral / all);
    }
}

Values byMarch(const Scenario& scenario) {
    Values result;
    LineMarch march(scenario);
    while (const Band* const band = march.nextBand()) {
        for (int step = 0; step < band->steps; ++step) {
            if ((band->firstStep + step + 1) % (band->grid.steps / times) == 0) {
                appendBins(result, band->density, band->neutralFraction(step));
            }
        }
    }
    return result;
}

Values byLines(const Scenario& scenario, double tolerance) {
    namespace odeint = boost::numeric::odeint;
    const Grid grid = Grid::of(scenario);
    Values density(grid.cells);
    for (int cell = 0; cell < grid.cells; ++cell) {
        density[cell] = meanDensity(scenario.gas, {grid.face(cell), grid.face(cell + 1)});
    }
    const auto slopes = [&, dx = grid.dx(), flux = scenario.sources[0].flux.cgs()](const Values& y, Values& rate,
                                                                                   double /*time*/) {
        double light = flux;
        for (int cell = 0; cell < grid.cells; ++cell) {
            const double depth = std::clamp(1e-18 * density[cell] * y[cell] * dx, 1e-30, 1e30);
            const double mean =
                scenario.solver.scheme == Scheme::Backward ? 1 / (1 + depth) : -std::expm1(-depth) / depth;
            rate[cell] = -1e-18 * light * mean * y[cell] + 1e-13 * density[cell] * (1 - y[cell]) * (1 - y[cell]);
            light = light < 1e-50 ? 0 : light * (1 - depth * mean);
        }
    };
    Values y(grid.cells, 1);
    Values result;
    for (int part = 0; part < times; ++part) {
        odeint::integrate_adaptive(odeint::make_controlled<odeint::runge_kutta_dopri5<Values>>(tolerance, tolerance),
                                   slopes, y, 0.0, grid.duration / times, 1e12);
        appendBins(result, density, y);
    }
    return result;
}

bool closeEnough(const Values& result, const Values& reference) {
    return std::ranges::equal(result, reference, [](double a, double b) { return std::abs(a - b) < allowedError; });
}

void compare(const char* name, Scenario scenario) {
    const Values reference = byMarch(onGrid(scenario, mostCells, mostCells));
    for (const Scheme scheme : {Scheme::Backward, Scheme::Exponential}) {
        scenario.solver.scheme = scheme;
        double march = INFINITY;
        double lines = INFINITY;
        for (int cells = bins; cells <= mostCells; cells *= 2) {
            for (int steps = times; steps <= mostCells && 1e-9 * cells * steps < march; steps *= 2) {
                if (const Scenario trial = onGrid(scenario, cells, steps); closeEnough(byMarch(trial), reference)) {
                    march = std::min(march, bestSecondsOf([&trial] { byMarch(trial); }));
                }
            }
            for (const double tolerance : {1e-2, 1e-3, 1e-4}) {
                if (const Scenario trial = onGrid(scenario, cells, 1);
                    std::isinf(lines) && closeEnough(byLines(trial, tolerance), reference)) {
                    lines = bestSecondsOf([&] { byLines(trial, tolerance); });
                }
            }
        }
        std::printf("| %s | `%s` | %.2g | %.2g | %.2g |\n", name,
                    scheme == Scheme::Backward ? "backward" : "exponential", 1e3 * march, 1e3 * lines, lines / march);
    }
}

} // namespace

void benchmarkLines() {
    std::printf("\n| Model | Scheme | March (ms) | Method of lines (ms) | Ratio |\n|---|---|---|---|---|\n");
    compare("b3", loadExample("b3"));
    Scenario stiff = loadExample("d");
    stiff.gas.ambient.number = 0.01;
    stiff.domain.duration.number = 3000;
    compare("stiff", stiff);
}

} // namespace ionfront
