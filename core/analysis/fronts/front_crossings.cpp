#include "core/analysis/fronts/front_crossings.h"

#include "core/solver/chemistry/vector_targets.h"

#define HWY_TARGET_INCLUDE "core/analysis/fronts/front_crossings.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/chemistry/dual-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// Appends a point for each lane of the mask. A crossing spans `width` cells, and is stored by the leftmost.
HWY_NOINLINE void appendCrossings(const Band& band, Mask where, GridPoint firstLane, int width,
                                  std::vector<GridPoint>& sites) {
    std::array<double, lanes> marked{};
    store(hn::IfThenElseZero(where, all(1)), marked.data());
    for (int lane = 0; lane < lanes; ++lane) {
        const GridPoint site{firstLane.step - lane, firstLane.cell + lane};
        if (marked[lane] > 0 && site.step < band.steps && site.cell >= width - 1 && site.cell < band.grid.cells) {
            sites.push_back({site.step, band.mirrored ? band.grid.cells - 1 - site.cell : site.cell - (width - 1)});
        }
    }
}

/// Returns the crossings in one part of a band. `before` holds the neutral fractions before the part's first step. Both
/// it and `density` are laid out by alongDiagonals().
FrontCrossings scanPart(const Band& band, Recorded fraction, int part, const double* density, const double* before) {
    const DiagonalArray& array = band.array(fraction);
    const int depth = array.partDepth();
    const int firstStep = part * depth;
    const bool hydrogen = fraction == Recorded::NeutralFraction;
    FrontCrossings found;
    AlignedValues greatestFall(depth);
    AlignedValues itsDiagonal(depth, -1);
    for (int diagonal = 0; diagonal < band.grid.cells + depth - 1; ++diagonal) {
        const double* const values = array.data() + array.offsetOf(part, diagonal);
        const double* const previous = diagonal > 0 ? values - depth : values;
        for (int lane = 0; lane < depth; lane += lanes) {
            const GridPoint first{firstStep + depth - 1 - lane, diagonal - (depth - 1 - lane)};
            const Vec now = load(values + lane);
            const Mask low = now < all(0.5);
            if (const Mask passes = hn::Xor(low, load(previous + lane) < all(0.5)); !hn::AllFalse(Tag(), passes)) {
                appendCrossings(band, passes, first, 2, found.halfInSpace);
            }
            if (!hydrogen) {
                continue;
            }
            Vec earlier = load(previous + lane + 1);
            if (lane + lanes == depth) {
                // The last lane holds the part's first step, which follows on the part before.
                earlier = hn::IfThenElse(hn::FirstN(Tag(), lanes - 1), earlier, load(&before[diagonal + lane]));
            }
            if (const Mask passes = hn::AndNot(earlier < all(0.5), low); !hn::AllFalse(Tag(), passes)) {
                appendCrossings(band, passes, first, 1, found.halfInTime);
            }
            const Vec fall = (earlier - now) * load(&density[diagonal + lane]);
            const Vec greatest = load(&greatestFall[lane]);
            store(hn::IfThenElse(fall > greatest, all(diagonal), load(&itsDiagonal[lane])), &itsDiagonal[lane]);
            store(hn::Max(fall, greatest), &greatestFall[lane]);
        }
    }
    for (int step = 0; hydrogen && step < depth; ++step) {
        const int cell = static_cast<int>(itsDiagonal[depth - 1 - step]) - step;
        found.fastestFall.push_back(cell < 0 ? -1 : band.mirrored ? band.grid.cells - 1 - cell : cell);
    }
    std::ranges::sort(found.halfInSpace);
    return found;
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
    std::vector<FrontCrossings> parts(count);
    band.threadPool->run(count, [&](int part) {
        parts[part] = HWY_DYNAMIC_DISPATCH(scanPart)(
            band, fraction, part, alongDiagonals(band, {band.density.data()}, depth).data(), before[part].data());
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
