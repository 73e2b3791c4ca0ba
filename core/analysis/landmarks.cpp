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
    for (int lane = 0; lane < depth; lane += lanes) {
        const int step = depth - 1 - lane;
        const Mask continues = hn::Iota(Tag(), lane) < all(depth - 1); // a step of this band, not of the one before
        Mask wasLow = load(sheet.diagonal(0) + lane) < all(0.5);
        Vec greatestFall = all(0);
        Vec itsDiagonal = all(-1);
        for (int diagonal = 0; diagonal < band.grid.cells + depth - 1; ++diagonal) {
            const Vec now = load(sheet.diagonal(diagonal) + lane);
            const Mask low = now < all(0.5);
            if (const Mask passes = hn::Xor(low, wasLow); !hn::AllFalse(Tag(), passes)) {
                note(band, passes, {step, diagonal - step}, 2, found.halfInSpace);
            }
            wasLow = low;
            if (hydrogen) {
                const Vec earlier =
                    hn::IfThenElse(continues, load(sheet.diagonal(std::max(diagonal - 1, 0)) + lane + 1),
                                   load(&before[diagonal + lane]));
                if (const Mask passes = hn::AndNot(earlier < all(0.5), low); !hn::AllFalse(Tag(), passes)) {
                    note(band, passes, {step, diagonal - step}, 1, found.halfInTime);
                }
                const Vec fall = (earlier - now) * load(&density[diagonal + lane]);
                itsDiagonal = hn::IfThenElse(fall > greatestFall, all(diagonal), itsDiagonal);
                greatestFall = hn::Max(fall, greatestFall);
            }
        }
        std::array<double, lanes> diagonals{};
        store(itsDiagonal, diagonals.data());
        for (int i = 0; hydrogen && i < lanes; ++i) {
            const int cell = static_cast<int>(diagonals[i]) - (step - i);
            found.fastestFall[step - i] = diagonals[i] < 0 ? -1 : band.mirrored ? band.grid.cells - 1 - cell : cell;
        }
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
