#pragma once

#include "core/io/examples.h"

#include <chrono>
#include <functional>

/// Each benchmark prints its results as a Markdown table.
namespace ionfront {

/// Forces AVX2 on a processor that also has AVX-512, since few laptops have more.
void useLaptopVectors();

/// Returns the nanoseconds per cell and step of the plain loop, against which the marches are measured.
double plainLoopNanoseconds();

void benchmarkMarch();
void benchmarkSlices();
void benchmarkVolumes();
void benchmarkImports();
void benchmarkLines();
void benchmarkMemory();
void benchmarkWindow();

inline double secondsOf(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Returns the shortest time of a few tries, since noise can only make the work take longer.
inline double bestSecondsOf(const std::function<void()>& work, int tries = 3) {
    double best = secondsOf(work);
    while (--tries > 0) {
        best = std::min(best, secondsOf(work));
    }
    return best;
}

inline Scenario onGrid(Scenario scenario, int cells, int steps) {
    scenario.domain.cells = cells;
    scenario.domain.steps = steps;
    return scenario;
}

} // namespace ionfront
