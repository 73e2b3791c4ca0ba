// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_STRIPS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_STRIPS_INL_H
#undef IONFRONT_STRIPS_INL_H
#else
#define IONFRONT_STRIPS_INL_H
#endif

#include "core/solver/chemistry/vector-inl.h"
#include "core/solver/stepping/aligned_values.h"
#include "core/solver/volume/strip.h"
#include "core/solver/volume/volume_cells.h"

#include <thread>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// A sweep computes with vectors of directions, since each cell needs the one before it.
using PackTag = hn::CappedTag<float, DirectionPack::size>;
using PackRegister = hn::Vec<PackTag>;
inline constexpr int packLanes = static_cast<int>(hn::MaxLanes(PackTag()));

/// Takes one pack of directions along one row of cells, in both octants at once. `I` numbers the registers of a pack.
template <int... I>
class RowSweep {
public:
    /// Says where a row's values are. Those of its faces are for one pack, the rightward octant's before the
    /// leftward's.
    struct Row {
        int cells;
        const float* emitted;
        const float* passed;
        float* fromX;       ///< The light that enters at the row's two ends, and afterwards that which leaves.
        const float* fromY; ///< The light of the row before.
        float* fromZ;       ///< The light of the layer before, and afterwards that of this row.
        float* sums; ///< The sweep writes here two registers for each octant and cell, whose lanes add up to the light
                     ///< that enters and travels.
    };

    static HWY_INLINE void sweep(const DirectionPack& pack, const Row row) {
        const Pack shareX = loaded(pack.x.data());
        const Pack shareY = loaded(pack.y.data());
        const Pack shareZ = loaded(pack.z.data());

        // `slot` counts the cells in the order in which both octants meet them.
        const auto cross = [&](Pack& carried, std::ptrdiff_t slot, int cell, int corner) HWY_ATTR {
            const PackRegister emitted = hn::Set(PackTag(), row.emitted[corner]);
            const PackRegister passed = hn::Set(PackTag(), row.passed[cell]);
            const Pack fromY = loaded(row.fromY + slot * DirectionPack::size);
            const Pack fromZ = loaded(row.fromZ + slot * DirectionPack::size);
            const Pack entering{
                hn::MulAdd(shareX[I], carried[I],
                           hn::MulAdd(shareY[I], fromY[I],
                                      hn::MulAdd(shareZ[I], fromZ[I], loaded(pack.weight.data())[I] * emitted)))...};
            ((carried[I] = entering[I] * passed), ...);
            keep(carried, row.fromZ + slot * DirectionPack::size);
            hn::Store((... + entering[I]), PackTag(), row.sums + 2 * slot * packLanes);
            hn::Store((... + (entering[I] * loaded(pack.chord.data())[I])), PackTag(),
                      row.sums + (2 * slot + 1) * packLanes);
        };
        Pack rightward = loaded(row.fromX);
        Pack leftward = loaded(row.fromX + DirectionPack::size);
        for (int i = 0; i < row.cells; ++i) {
            cross(rightward, 2 * static_cast<std::ptrdiff_t>(i), i, i);
            cross(leftward, 2 * static_cast<std::ptrdiff_t>(i) + 1, row.cells - 1 - i, row.cells - i);
        }
        keep(rightward, row.fromX);
        keep(leftward, row.fromX + DirectionPack::size);
    }

private:
    using Pack = std::array<PackRegister, sizeof...(I)>;

    static HWY_INLINE Pack loaded(const float* from) { return {hn::Load(PackTag(), from + I * packLanes)...}; }
    static HWY_INLINE void keep(const Pack& light, float* to) {
        (hn::Store(light[I], PackTag(), to + I * packLanes), ...);
    }
};

template <int... I>
RowSweep<I...> rowSweepOf(std::integer_sequence<int, I...>);
using PackSweep = decltype(rowSweepOf(std::make_integer_sequence<int, DirectionPack::size / packLanes>()));

HWY_INLINE void scaleLight(float* light, std::ptrdiff_t count, float factor) {
    for (std::ptrdiff_t i = 0; i < count; i += packLanes) {
        hn::Store(factor == 0 ? hn::Zero(PackTag()) : hn::Load(PackTag(), light + i) * hn::Set(PackTag(), factor),
                  PackTag(), light + i);
    }
}

/// Returns the light that crosses a face from so many packs in a row, in directions that send these shares through it.
HWY_INLINE double lightThrough(const float* light, std::ptrdiff_t packs,
                               const std::array<float, DirectionPack::size>& shares) {
    PackRegister sum = hn::Zero(PackTag());
    for (int lane = 0; lane < DirectionPack::size; lane += packLanes) {
        PackRegister part = hn::Zero(PackTag());
        for (std::ptrdiff_t i = 0; i < packs; ++i) {
            part = part + hn::Load(PackTag(), light + i * DirectionPack::size + lane);
        }
        sum = hn::MulAdd(part, hn::Load(PackTag(), shares.data() + lane), sum);
    }
    return hn::GetLane(hn::SumOfLanes(PackTag(), sum));
}

/// Returns the light that crosses a face from one of its lines.
HWY_INLINE double lightOfLine(const Strip& strip, const float* line,
                              std::array<float, DirectionPack::size> DirectionPack::* shares) {
    const std::ptrdiff_t packsInRow = 2 * static_cast<std::ptrdiff_t>(strip.side);
    double light = 0;
    for (const DirectionPack& pack : strip.packs) {
        light += lightThrough(line, packsInRow, pack.*shares);
        line += packsInRow * DirectionPack::size;
    }
    return light;
}

/// Adds a row's sums over the directions of both octants to each cell's. The first pack replaces what the cells had.
HWY_INLINE void addUpLanes(const PackSweep::Row& row, bool isFirst, float* entering, float* travelled) {
    // Light that starts at a corner has 1.221 sides to go through its first cell, which is this much more than a chord.
    constexpr float furtherFromCorner = 1.221F - meanChord;
    const std::ptrdiff_t cells = row.cells;
    for (std::ptrdiff_t x = 0; x < cells; ++x) {
        const float* const rightward = row.sums + 4 * x * packLanes;
        const float* const leftward = row.sums + (4 * (cells - x) - 2) * packLanes;
        const auto sumAt = [=](int offset) HWY_ATTR {
            return hn::GetLane(hn::SumOfLanes(PackTag(), hn::Load(PackTag(), rightward + offset) +
                                                             hn::Load(PackTag(), leftward + offset)));
        };
        entering[x] = isFirst ? sumAt(0) : entering[x] + sumAt(0);
        travelled[x] = isFirst ? sumAt(packLanes) : travelled[x] + sumAt(packLanes);
    }
    for (std::ptrdiff_t x = 0; isFirst && x < cells; ++x) {
        travelled[x] += furtherFromCorner / 8 * (row.emitted[x] + row.emitted[x + 1]);
    }
}

/// Sweeps one layer of a strip, and returns the light that leaves it along x.
HWY_INLINE double sweepLayer(const Strip& strip, int layer, float* sums) {
    const int side = strip.side;
    const std::ptrdiff_t line = side * strip.perCell();
    const std::ptrdiff_t z = strip.downZ ? side - 1 - layer : layer;
    double leaving = 0;
    for (int row = strip.firstRow; row < strip.endRow; ++row) {
        const std::ptrdiff_t y = strip.downY ? side - 1 - row : row;
        const std::ptrdiff_t firstCell = (z * side + y) * side;
        const std::ptrdiff_t firstCorner =
            ((z + (strip.downZ ? 1 : 0)) * (side + 1) + y + (strip.downY ? 1 : 0)) * (side + 1);

        PackSweep::Row values{.cells = side,
                              .emitted = strip.emitted + firstCorner,
                              .passed = strip.passed + firstCell,
                              .fromX = strip.faces[0] + layer * line + row * strip.perCell(),
                              .fromY = row == strip.firstRow ? strip.faces[1] + layer * line
                                                             : strip.faces[2] + (row - 1) * line,
                              .fromZ = strip.faces[2] + row * line,
                              .sums = sums};
        scaleLight(values.fromX, strip.perCell(), strip.faceFactor);
        for (const DirectionPack& pack : strip.packs) {
            PackSweep::sweep(pack, values);
            leaving += lightThrough(values.fromX, 2, pack.x);
            addUpLanes(values, &pack == strip.packs.data(), strip.entering + firstCell, strip.travelled + firstCell);
            constexpr std::ptrdiff_t bothOctants = 2L * DirectionPack::size;
            values.fromX += bothOctants;
            values.fromY += bothOctants * side;
            values.fromZ += bothOctants * side;
        }
    }
    return leaving;
}

inline void addOctantsInVectors(const std::array<PairSums, 4>& pairs, float least, std::span<float> entering,
                                float* path) {
    const auto addFrom = [&](auto tag, std::size_t i) HWY_ATTR {
        const auto sumOf = [&](const float* PairSums::* sums) HWY_ATTR {
            return (hn::LoadU(tag, pairs[0].*sums + i) + hn::LoadU(tag, pairs[1].*sums + i)) +
                   (hn::LoadU(tag, pairs[2].*sums + i) + hn::LoadU(tag, pairs[3].*sums + i));
        };
        const auto light = sumOf(&PairSums::entering);
        const auto dark = light < hn::Set(tag, least);
        hn::StoreU(hn::IfThenZeroElse(dark, light), tag, &entering[i]);
        hn::StoreU(hn::IfThenElse(dark, hn::Set(tag, meanChord), sumOf(&PairSums::travelled) / light), tag, path + i);
    };
    std::size_t i = 0;
    for (; i + packLanes <= entering.size(); i += packLanes) {
        addFrom(PackTag(), i);
    }
    for (; i < entering.size(); ++i) {
        addFrom(hn::CappedTag<float, 1>(), i);
    }
}

inline double sweepStripInVectors(const Strip& strip) {
    const std::ptrdiff_t line = strip.side * strip.perCell();
    AlignedFloats sums(4UL * strip.side * packLanes);
    scaleLight(strip.faces[2] + strip.firstRow * line, (strip.endRow - strip.firstRow) * line, strip.faceFactor);
    double leaving = 0;
    for (int layer = 0; layer < strip.side; ++layer) {
        float* const acrossY = strip.faces[1] + layer * line;
        while (strip.layersDoneBefore != nullptr && *strip.layersDoneBefore <= layer) {
            std::this_thread::yield();
        }
        if (strip.firstRow == 0) {
            scaleLight(acrossY, line, strip.faceFactor);
        }
        leaving += sweepLayer(strip, layer, sums.data());
        std::copy_n(strip.faces[2] + (strip.endRow - 1) * line, line, acrossY);
        leaving += strip.endRow == strip.side ? lightOfLine(strip, acrossY, &DirectionPack::y) : 0;
        strip.layersDone->store(layer + 1, std::memory_order_release);
    }
    for (int row = strip.firstRow; row < strip.endRow; ++row) {
        leaving += lightOfLine(strip, strip.faces[2] + row * line, &DirectionPack::z);
    }
    return leaving;
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
