#include "core/solver/pass.h"

#include "core/solver/kernels.h"

#include <limits>

namespace ionfront {

bool Part::reach(int diagonal) const {
    own.diagonals.store(diagonal, std::memory_order_release);
    // A further stride keeps the two threads out of each other's lines of the cache.
    while (earlier != nullptr && earlier->diagonals.load(std::memory_order_acquire) < diagonal + 2 * stride &&
           !stop.stop_requested()) {
        std::this_thread::yield();
    }
    return !stop.stop_requested();
}

bool runPass(const Pass& pass, Crew& crew, const std::stop_token& stop) {
    const Coefficients& given = pass.coefficients;
    std::vector<Part::Progress> progress(given.depth / given.partDepth);
    crew.run(static_cast<int>(progress.size()), [&](int i) {
        marchPart(pass,
                  {given.depth - (i + 1) * given.partDepth, progress[i], i > 0 ? &progress[i - 1] : nullptr, stop});
        progress[i].diagonals = std::numeric_limits<int>::max();
    });
    return !stop.stop_requested();
}

} // namespace ionfront
