// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_LIGHT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_LIGHT_INL_H
#undef IONFRONT_LIGHT_INL_H
#else
#define IONFRONT_LIGHT_INL_H
#endif

#include "core/solver/chemistry/absorption-inl.h"
#include "core/solver/chemistry/schemes-inl.h"
#include "core/solver/line/pass.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Locates one SIMD vector of neighbouring cells on a diagonal.
struct CellVector {
    int diagonal = 0;
    int lane = 0;
    std::size_t offset = 0; ///< The offset of the first cell in a DiagonalArray.

    [[nodiscard]] int cell() const { return diagonal + lane; } ///< Returns the index into CellValues.
};

HWY_INLINE DiagonalArray& arrayOf(const Pass& pass, Recorded what) {
    return pass.band.arrays[static_cast<std::size_t>(what)];
}

/// Stores a value, unless the array is empty because the quantity is not recorded.
HWY_INLINE void record(DiagonalArray& array, CellVector place, Vec value) {
    if (!array.empty()) {
        store(value, array.data() + place.offset);
    }
}

/// Solves the transfer equation (2) of docs/model.md across a cell, by (3), or with S or finite c by (7).
/// For each group, with τ = Σ σ N Δx and the weights taken at τ + ε:
///     gain = τ S + ε Ī_old,    Ī = I_in mean + gain rest,    I_out = I_in end + gain mean.
/// Both streams meet the same weights, so the gas sees only their sum.
template <class Gas>
class StreamLight {
public:
    using Columns = typename Gas::Columns;

    /// Lets the gas absorb the light that acts with these columns. `gains` says whether this pass has a gain term, from
    /// a source function or from finite c.
    HWY_INLINE void illuminate(const Pass& pass, CellVector place, bool gains, Gas& gas, const Columns& columns) {
        if (!plain && gains) {
            gas.absorb([&](std::size_t g, const GroupCoefficients& group) HWY_ATTR {
                const Dual<1> depth{depthOf(group, columns), {all(1)}};
                weights_[g] = Gas::Scheme::weights(depth + delay(pass, place));
                const Vec stored = storedLightGain(pass, pass.gas.ownLight, place, g) +
                                   storedLightGain(pass, pass.gas.facingLight, place, g);
                return weights_[g].mean * inflowOf(pass, place, g) +
                       weights_[g].rest * (depth * all(group.sourceFunction) + stored);
            });
            return;
        }
        // Stores of vectors may alias anything, so what the loop needs is copied first.
        gas.absorb([&, columns, passing = pass.light[0] + place.lane, pitch = pass.coefficients.depth,
                    twoStreams = hasTwoStreams(pass)](std::size_t g, const GroupCoefficients& group) HWY_ATTR {
            const Vec own = load(passing + g * pitch);
            const Vec inflow = twoStreams ? own + facingInflow(pass, place, g) : own;
            if (hn::AllTrue(Tag(), inflow == all(0))) {
                // No light of this group gets here, so the weights need not be computed.
                return weights_[g].end = weights_[g].mean = Dual<1>::constant(all(0));
            }
            const Weights<1> weights = Gas::Scheme::weights(Dual<1>{depthOf(group, columns), {all(1)}});
            // The members are copied one by one, since g++ would pass a copy of the whole struct through memory.
            weights_[g].end.value = weights.end.value;
            weights_[g].end.slope[0] = weights.end.slope[0];
            weights_[g].mean.value = weights.mean.value;
            weights_[g].mean.slope[0] = weights.mean.slope[0];
            return weights.mean * inflow;
        });
    }

    /// Returns the factor that turns the light that the march carries into a flux.
    static HWY_INLINE Vec inverseArea(const Pass& pass, CellVector place) {
        const Vec atStart = load(&pass.gas.inverseArea[place.cell()]);
        return plain ? atStart : atStart * load(&pass.coefficients.expansion.spreading[place.lane]);
    }

    /// Computes the light that leaves the cell, for columns that differ by `change` from those last absorbed. Returns
    /// the mean light J in the cell.
    template <bool Gains>
    [[nodiscard]] HWY_INLINE Vec transmit(const Pass& pass, CellVector place, const Columns& columns,
                                          const Columns change) const {
        const Coefficients& coefficients = pass.coefficients;
        const Vec perArea = inverseArea(pass, place);
        const bool twoStreams = hasTwoStreams(pass);
        Vec total = all(0);
        Vec photoRate = all(0);
        Vec absorbed = all(0);
        const bool watches = !plain && pass.band.watchesGroups;
        const std::span groups(coefficients.groups.data(), plain ? 1 : coefficients.groups.size());
        const int pitch = coefficients.depth;
        double* passing = pass.light[0] + place.lane;
        for (std::size_t g = 0; g < groups.size(); ++g, passing += pitch) {
            const GroupCoefficients& group = groups[g];
            const std::array<Vec, 1> deeper{depthOf(group, change)};
            const Vec mean = weights_[g].mean.movedBy(deeper);
            const Vec inflow = load(passing);
            Vec outflow = inflow * weights_[g].end.movedBy(deeper);
            Vec own = inflow * mean;
            Vec facing = twoStreams ? facingInflow(pass, place, g) * mean : all(0);
            if constexpr (Gains) {
                const Vec rest = weights_[g].rest.movedBy(deeper);
                const Vec glow = (depthOf(group, columns) + deeper[0]) * all(group.sourceFunction);
                const Vec ownGain =
                    storedLightGain(pass, pass.gas.ownLight, place, g) + (pass.gas.mirrored ? all(0) : glow);
                const Vec facingGain =
                    storedLightGain(pass, pass.gas.facingLight, place, g) + (pass.gas.mirrored ? glow : all(0));
                own = flushed(own + ownGain * rest);
                facing = flushed(facing + facingGain * rest);
                outflow = outflow + ownGain * mean;
                if (coefficients.crossingTime > 0) {
                    const Mask inside = delay(pass, place) > all(0);
                    // A cell holds more photons as it grows, so its light is stored times s.
                    const Vec scale = load(&coefficients.expansion.scale[place.lane]);
                    store(hn::IfThenElseZero(inside, own * scale), &pass.gas.ownLight[g][place.cell()]);
                    store(hn::IfThenElseZero(inside, facing * scale), &pass.gas.facingLight[g][place.cell()]);
                }
                addTo(&pass.sums.diffuse[place.lane], glow * load(&coefficients.dt[place.lane]));
            }
            store(outflow = flushed(outflow), passing);
            if (twoStreams) {
                store(inflow, pass.inflow[g].data() + place.offset);
            }
            const Vec flux = Gains || twoStreams ? own + facing : own;
            if constexpr (plain) {
                return flux * perArea;
            }
            if (watches) {
                record(pass.band.groupLight[g], place, flux * perArea);
            }
            total = total + flux;
            photoRate = photoRate + flux * all(group.crossSection[0]);
            absorbed = absorbed + (inflow - outflow);
        }
        record(arrayOf(pass, Recorded::PhotoRate), place, photoRate * perArea);
        record(pass.amounts.absorbed, place, absorbed * load(&coefficients.dt[place.lane]));
        return total * perArea;
    }

private:
    static constexpr bool plain = Gas::plain;

    static HWY_INLINE bool hasTwoStreams(const Pass& pass) {
        return plain ? Gas::lighting == Lighting::TwoPlainStreams : !pass.inflow.empty();
    }

    /// Returns ε = Δx/(c Δt). It is zero in the vacuum around the gas, which light crosses at once.
    static HWY_INLINE Vec delay(const Pass& pass, CellVector place) {
        return hn::IfThenElseZero(load(&pass.gas.volume[place.cell()]) > all(0),
                                  load(&pass.coefficients.delay[place.lane]));
    }

    /// Returns ε Ī_old, the gain from the light that a stream had in the cell during the last step.
    static HWY_INLINE Vec storedLightGain(const Pass& pass, const std::vector<CellValues>& stream, CellVector place,
                                          std::size_t g) {
        return stream.empty() ? all(0)
                              : load(&stream[g][place.cell()]) * load(&pass.coefficients.delay[place.lane]) /
                                    load(&pass.coefficients.expansion.scale[place.lane]);
    }

    static HWY_INLINE Vec facingInflow(const Pass& pass, CellVector place, std::size_t g) {
        return hasTwoStreams(pass) ? load(pass.inflow[g].data() + place.offset) : all(0);
    }

    static HWY_INLINE Vec inflowOf(const Pass& pass, CellVector place, std::size_t g) {
        return load(&pass.light[g][place.lane]) + facingInflow(pass, place, g);
    }

    std::array<Weights<1>, plain ? 1 : limits::groups> weights_;
};

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
