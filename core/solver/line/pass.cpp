#include "core/solver/line/pass.h"

#include <limits>

namespace ionfront {

namespace {

/// Marches a part with sums and light of its own, and copies them into the pass at the end. This avoids false sharing
/// between the threads.
void marchWithOwnSums(const Pass& pass, const Part& part) {
    const Coefficients& coefficients = pass.coefficients;
    GroupLanes light(coefficients.groups.size(), coefficients.depth);
    StepSums sums(coefficients.depth);
    marchPart({coefficients, pass.gas, pass.injections, light, pass.inflow, sums, pass.band, pass.amounts}, part);
    for (std::size_t group = 0; group < light.size(); ++group) {
        std::copy_n(light[group] + part.firstLane, coefficients.partDepth, pass.light[group] + part.firstLane);
    }
    const auto own = sums.all();
    const auto shared = pass.sums.all();
    for (std::size_t i = 0; i < own.size(); ++i) {
        std::copy_n(own.at(i)->begin() + part.firstLane, coefficients.partDepth,
                    shared.at(i)->begin() + part.firstLane);
    }
}

} // namespace

bool Part::reach(int diagonal) const {
    own.diagonals.store(diagonal, std::memory_order_release);
    while (earlier != nullptr && earlier->diagonals.load(std::memory_order_acquire) < diagonal + 2 * stride &&
           !stop.stop_requested()) {
        std::this_thread::yield();
    }
    return !stop.stop_requested();
}

bool runPass(const Pass& pass, const std::stop_token& stop) {
    const Coefficients& coefficients = pass.coefficients;
    std::vector<Part::Progress> progress(coefficients.depth / coefficients.partDepth);
    pass.band.threadPool->run(static_cast<int>(progress.size()), [&](int i) {
        std::ranges::for_each(pass.inflow, [i](DiagonalArray& inflow) { inflow.mirror(i); });
        marchWithOwnSums(pass, {coefficients.depth - (i + 1) * coefficients.partDepth, progress[i],
                                i > 0 ? &progress[i - 1] : nullptr, stop, std::clamp(coefficients.cells / 40, 8, 256)});
        progress[i].diagonals = std::numeric_limits<int>::max();
    });
    return !stop.stop_requested();
}

} // namespace ionfront
