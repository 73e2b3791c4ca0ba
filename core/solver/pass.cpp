#include "core/solver/pass.h"

#include "core/solver/kernels.h"

#include <limits>

namespace ionfront {

namespace {

/// A part keeps its sums and its light to itself until it is done, or the threads would fight over their memory.
void marchApart(const Pass& pass, const Part& part) {
    const Coefficients& given = pass.coefficients;
    GroupLanes light(given.groups.size(), given.depth);
    StepSums sums(given.depth);
    marchPart({given, pass.gas, pass.injections, light, pass.inflow, sums, pass.band, pass.amounts}, part);
    for (std::size_t group = 0; group < light.size(); ++group) {
        std::copy_n(light[group] + part.firstLane, given.partDepth, pass.light[group] + part.firstLane);
    }
    const auto own = sums.all();
    const auto shared = pass.sums.all();
    for (std::size_t i = 0; i < own.size(); ++i) {
        std::copy_n(own.at(i)->begin() + part.firstLane, given.partDepth, shared.at(i)->begin() + part.firstLane);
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
    const Coefficients& given = pass.coefficients;
    std::vector<Part::Progress> progress(given.depth / given.partDepth);
    pass.band.crew->run(static_cast<int>(progress.size()), [&](int i) {
        std::ranges::for_each(pass.inflow, [i](DiagonalArray& inflow) { inflow.mirror(i); });
        marchApart(pass, {given.depth - (i + 1) * given.partDepth, progress[i], i > 0 ? &progress[i - 1] : nullptr,
                          stop, std::clamp(given.cells / 40, 8, 256)});
        progress[i].diagonals = std::numeric_limits<int>::max();
    });
    return !stop.stop_requested();
}

} // namespace ionfront
