#include "core/analysis/fronts/front_crossings.h"

#include "core/solver/chemistry/vector_targets.h"

#define HWY_TARGET_INCLUDE "core/analysis/fronts/front_crossings.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/chemistry/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// Appends a point for each lane of the mask. A crossing spans `width` cells, and is stored by the leftmost.
HWY_NOINLINE HWY_FLATTEN void appendCrossings(const Band& band, Mask where, GridPoint firstLane, int width,
                                              std::vector<GridPoint>& sites) {
    std::array<double, lanes> marked{};
    store(onlyWhere(where, all(1)), marked.data());
    for (int lane = 0; lane < lanes; ++lane) {
        const GridPoint site{firstLane.step - lane, firstLane.cell + lane};
        if (marked[lane] > 0 && site.step < band.steps && site.cell >= width - 1 && site.cell < band.grid.cells) {
            sites.push_back({site.step, band.mirrored ? band.grid.cells - 1 - site.cell : site.cell - (width - 1)});
        }
    }
}

/// Searches one part of a band. `before` holds the neutral fractions before the part's first step. Both it and
/// `density` are laid out by alongDiagonals(). Most blocks of diagonals hold no front, and a quick look at their
/// extremes tells so.
class PartScan {
public:
    PartScan(const Band& band, Recorded fraction, int part, const double* density, const double* before)
        : band_(band),
          depth_(band.array(fraction).partDepth()),
          firstStep_(part * depth_),
          diagonals_(band.grid.cells + depth_ - 1),
          hydrogen_(fraction == Recorded::NeutralFraction),
          values_(band.array(fraction).data() + band.array(fraction).offsetOf(part, 0)),
          density_(density),
          before_(before),
          greatestFall_(depth_),
          itsBlock_(depth_, -1) {}

    HWY_FLATTEN FrontCrossings run() {
        for (int block = 0; block < diagonals_; block += blockSize) {
            for (int lane = 0; lane < depth_; lane += lanes) {
                scanBlock(block, lane);
            }
        }
        for (int step = 0; hydrogen_ && step < depth_; ++step) {
            found_.fastestFall.push_back(cellOfFastestFall(step));
        }
        std::ranges::sort(found_.halfInSpace);
        return std::move(found_);
    }

private:
    static constexpr int blockSize = 32;

    [[nodiscard]] HWY_INLINE Vec now(int diagonal, int lane) const {
        return load(values_ + static_cast<std::ptrdiff_t>(diagonal) * depth_ + lane);
    }

    /// Returns the same cells' values one step earlier. The last lane holds the part's first step, which follows on the
    /// part before.
    [[nodiscard]] HWY_INLINE Vec earlier(int diagonal, int lane) const {
        const Vec within = now(std::max(diagonal - 1, 0), lane + 1);
        return lane + lanes < depth_ ? within : choose(Mask::first(lanes - 1), within, load(before_ + diagonal + lane));
    }

    [[nodiscard]] HWY_INLINE Vec fall(int diagonal, int lane) const {
        return (earlier(diagonal, lane) - now(diagonal, lane)) * load(density_ + diagonal + lane);
    }

    HWY_INLINE void scanBlock(int block, int lane) {
        const int end = std::min(block + blockSize, diagonals_);
        Vec least = now(std::max(block - 1, 0), lane);
        Vec most = least;
        Vec greatestFall = all(0);
        for (int diagonal = block; diagonal < end; ++diagonal) {
            const Vec value = now(diagonal, lane);
            least = min(least, value);
            most = max(most, max(value, earlier(diagonal, lane)));
            greatestFall = max(greatestFall, fall(diagonal, lane));
        }
        const Vec soFar = load(&greatestFall_[lane]);
        store(choose(greatestFall > soFar, all(block), load(&itsBlock_[lane])), &itsBlock_[lane]);
        store(max(greatestFall, soFar), &greatestFall_[lane]);
        for (int diagonal = block; diagonal < end && anywhere((least < all(0.5)) & (most >= all(0.5))); ++diagonal) {
            const GridPoint first{firstStep_ + depth_ - 1 - lane, diagonal - (depth_ - 1 - lane)};
            const Mask low = now(diagonal, lane) < all(0.5);
            if (const Mask passes = low ^ (now(std::max(diagonal - 1, 0), lane) < all(0.5)); anywhere(passes)) {
                appendCrossings(band_, passes, first, 2, found_.halfInSpace);
            }
            if (const Mask passes = low & (earlier(diagonal, lane) >= all(0.5)); hydrogen_ && anywhere(passes)) {
                appendCrossings(band_, passes, first, 1, found_.halfInTime);
            }
        }
    }

    [[nodiscard]] int cellOfFastestFall(int step) const {
        const int lane = depth_ - 1 - step;
        const auto block = static_cast<int>(itsBlock_[lane]);
        for (int diagonal = block; block >= 0 && diagonal < std::min(block + blockSize, diagonals_); ++diagonal) {
            std::array<double, lanes> falls{};
            store(fall(diagonal, lane - lane % lanes), falls.data());
            if (const int cell = diagonal - step; falls.at(lane % lanes) == greatestFall_[lane]) {
                return band_.mirrored ? band_.grid.cells - 1 - cell : cell;
            }
        }
        return -1;
    }

    const Band& band_;
    int depth_, firstStep_, diagonals_;
    bool hydrogen_;
    const double* values_;
    const double* density_;
    const double* before_;
    AlignedValues greatestFall_, itsBlock_; ///< Each step's greatest fall of N0, and the first diagonal of its block.
    FrontCrossings found_;
};

FrontCrossings scanPart(const Band& band, Recorded fraction, int part, const double* density, const double* before) {
    return PartScan(band, fraction, part, density, before).run();
}

} // namespace
} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

namespace {

/// Returns the cells' values in the order of a part's diagonals, with depth - 1 zeros at either end.
std::vector<double> alongDiagonals(const Band& band, StridedValues byCell, int depth) {
    std::vector<double> padded(band.grid.cells + 2 * static_cast<std::size_t>(depth - 1));
    for (int cell = 0; cell < band.grid.cells; ++cell) {
        padded[depth - 1 + cell] = byCell[band.mirrored ? band.grid.cells - 1 - cell : cell];
    }
    return padded;
}

} // namespace

HWY_EXPORT(scanPart);

FrontCrossings findCrossings(const Band& band, Recorded fraction) {
    const int depth = band.array(fraction).partDepth();
    const int count = band.array(fraction).parts();

    // Each thread reads only the part that it has most likely written, and hands on that part's last step.
    std::vector<std::vector<double>> before(count);
    band.threadPool->run(count, [&](int part) {
        const int next = (part + 1) % count;
        before[next] = alongDiagonals(band, band.neutralFraction(next * depth - 1), depth);
    });
    const std::vector<double> density = alongDiagonals(band, {band.density.data()}, depth);
    std::vector<FrontCrossings> parts(count);
    band.threadPool->run(count, [&](int part) {
        parts[part] = HWY_DYNAMIC_DISPATCH(scanPart)(band, fraction, part, density.data(), before[part].data());
    });
    FrontCrossings all;
    for (const FrontCrossings& part : parts) {
        std::ranges::copy(part.halfInSpace, std::back_inserter(all.halfInSpace));
        std::ranges::copy(part.halfInTime, std::back_inserter(all.halfInTime));
        std::ranges::copy(part.fastestFall, std::back_inserter(all.fastestFall));
    }
    return all;
}

} // namespace ionfront
#endif
