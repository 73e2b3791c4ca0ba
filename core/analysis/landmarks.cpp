#include "core/analysis/landmarks.h"

#include "core/solver/vector_targets.h"

#define HWY_TARGET_INCLUDE "core/analysis/landmarks.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/dual-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// Values by cell as a sheet's diagonals meet them: in its direction, between depth - 1 zeros at either end.
std::vector<double> alongDiagonals(const Band& band, const std::vector<double>& byCell, int depth) {
    std::vector<double> padded(byCell.size() + 2 * static_cast<std::size_t>(depth - 1));
    std::ranges::copy(byCell, padded.begin() + depth - 1);
    if (band.mirrored) {
        std::ranges::reverse(padded);
    }
    return padded;
}

/// Each site spans `width` cells up to the lane's own, and is named by the leftmost.
HWY_NOINLINE void note(const Band& band, Mask where, Site firstLane, int width, std::vector<Site>& sites) {
    std::array<double, lanes> marked{};
    store(hn::IfThenElseZero(where, all(1)), marked.data());
    for (int lane = 0; lane < lanes; ++lane) {
        const Site site{firstLane.step - lane, firstLane.cell + lane};
        if (marked[lane] > 0 && site.step < band.steps && site.cell >= width - 1 && site.cell < band.grid.cells) {
            sites.push_back({site.step, band.mirrored ? band.grid.cells - 1 - site.cell : site.cell - (width - 1)});
        }
    }
}

Landmarks scanBand(const Band& band, Recorded fraction) {
    const Sheet& sheet = band.sheet(fraction);
    const int depth = sheet.depth();
    const bool hydrogen = fraction == Recorded::NeutralFraction;
    const std::vector<double> density = alongDiagonals(band, band.density, depth);
    const std::vector<double> before = alongDiagonals(band, band.neutralBefore, depth);
    Landmarks found{.fastestFall = std::vector<int>(hydrogen ? depth : 0)};
    AlignedValues greatestFall(depth);
    AlignedValues itsDiagonal(depth, -1);
    for (int diagonal = 0; diagonal < band.grid.cells + depth - 1; ++diagonal) {
        const double* const values = sheet.diagonal(diagonal);
        const double* const previous = sheet.diagonal(std::max(diagonal - 1, 0));
        for (int lane = 0; lane < depth; lane += lanes) {
            const Site first{depth - 1 - lane, diagonal - (depth - 1 - lane)};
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

Landmarks findLandmarks(const Band& band, Recorded fraction) {
    return HWY_DYNAMIC_DISPATCH(scanBand)(band, fraction);
}

} // namespace ionfront
#endif
