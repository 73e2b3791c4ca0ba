#include "core/analysis/front_crossings.h"

#include "core/solver/vector_targets.h"

#define HWY_TARGET_INCLUDE "core/analysis/front_crossings.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/dual-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// Values by cell in the order of the band's diagonals, between depth - 1 zeros at either end.
std::vector<double> alongDiagonals(const Band& band, const std::vector<double>& byCell, int depth) {
    std::vector<double> padded(byCell.size() + 2 * static_cast<std::size_t>(depth - 1));
    std::ranges::copy(byCell, padded.begin() + depth - 1);
    if (band.mirrored) {
        std::ranges::reverse(padded);
    }
    return padded;
}

/// Appends a point for each lane of the mask. A crossing spans `width` cells, and is stored by the leftmost.
HWY_NOINLINE void note(const Band& band, Mask where, GridPoint firstLane, int width, std::vector<GridPoint>& sites) {
    std::array<double, lanes> marked{};
    store(hn::IfThenElseZero(where, all(1)), marked.data());
    for (int lane = 0; lane < lanes; ++lane) {
        const GridPoint site{firstLane.step - lane, firstLane.cell + lane};
        if (marked[lane] > 0 && site.step < band.steps && site.cell >= width - 1 && site.cell < band.grid.cells) {
            sites.push_back({site.step, band.mirrored ? band.grid.cells - 1 - site.cell : site.cell - (width - 1)});
        }
    }
}

FrontCrossings scanBand(const Band& band, Recorded fraction) {
    const DiagonalArray& array = band.array(fraction);
    const int depth = array.depth();
    const bool hydrogen = fraction == Recorded::NeutralFraction;
    const std::vector<double> density = alongDiagonals(band, band.density, depth);
    const std::vector<double> before = alongDiagonals(band, band.neutralBefore, depth);
    FrontCrossings found{.fastestFall = std::vector<int>(hydrogen ? depth : 0)};
    AlignedValues greatestFall(depth);
    AlignedValues itsDiagonal(depth, -1);
    for (int diagonal = 0; diagonal < band.grid.cells + depth - 1; ++diagonal) {
        const double* const values = array.diagonal(diagonal);
        const double* const previous = array.diagonal(std::max(diagonal - 1, 0));
        for (int lane = 0; lane < depth; lane += lanes) {
            const GridPoint first{depth - 1 - lane, diagonal - (depth - 1 - lane)};
            const Vec now = load(values + lane);
            const Mask low = now < all(0.5);
            if (const Mask passes = hn::Xor(low, load(previous + lane) < all(0.5)); !hn::AllFalse(Tag(), passes)) {
                note(band, passes, first, 2, found.halfInSpace);
            }
            if (!hydrogen) {
                continue;
            }
            Vec earlier = load(previous + lane + 1);
            if (lane + lanes == depth) { // the last lane's step follows on the band before
                earlier = hn::IfThenElse(hn::FirstN(Tag(), lanes - 1), earlier, load(&before[diagonal + lane]));
            }
            if (const Mask passes = hn::AndNot(earlier < all(0.5), low); !hn::AllFalse(Tag(), passes)) {
                note(band, passes, first, 1, found.halfInTime);
            }
            const Vec fall = (earlier - now) * load(&density[diagonal + lane]);
            const Vec greatest = load(&greatestFall[lane]);
            store(hn::IfThenElse(fall > greatest, all(diagonal), load(&itsDiagonal[lane])), &itsDiagonal[lane]);
            store(hn::Max(fall, greatest), &greatestFall[lane]);
        }
    }
    for (int step = 0; step < std::ssize(found.fastestFall); ++step) {
        const int cell = static_cast<int>(itsDiagonal[depth - 1 - step]) - step;
        found.fastestFall[step] = cell < 0 ? -1 : band.mirrored ? band.grid.cells - 1 - cell : cell;
    }
    std::ranges::sort(found.halfInSpace);
    return found;
}

} // namespace
} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(scanBand);

FrontCrossings findCrossings(const Band& band, Recorded fraction) {
    return HWY_DYNAMIC_DISPATCH(scanBand)(band, fraction);
}

} // namespace ionfront
#endif
