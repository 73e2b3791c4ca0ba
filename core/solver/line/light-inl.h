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
    std::ptrdiff_t diagonal = 0;
    std::ptrdiff_t lane = 0;
    std::size_t offset = 0; ///< The offset of the first cell in a DiagonalArray.

    [[nodiscard]] std::ptrdiff_t cell() const { return diagonal + lane; } ///< Returns the index into CellValues.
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

/// Solves the transfer equation (2) of docs/model.md across a cell, by (25), or with S or finite c by (29).
/// For each group, with τ = Σ σ N Δx and the weights taken at τ + ε:
///     gain = τ S + ε Ī_old,    Ī = I_in mean + gain rest,    I_out = I_in end + gain mean.
/// Both streams meet the same weights, so the gas sees only their sum.
template <class Gas>
class StreamLight {
public:
    using Columns = typename Gas::Columns;

    /// Lets the gas absorb the light that acts with these columns. `gains` says whether this pass takes the whole
    /// equation (29), for a source function, finite c or unresolved absorbers.
    HWY_INLINE void illuminate(const Pass& pass, CellVector place, bool gains, Gas& gas, const Columns& columns) {
        if (!plain && gains) {
            gas.absorb([&](std::size_t g, const GroupCoefficients& group) HWY_ATTR {
                const Dual<1> depth{depthOf(group, columns), {all(1)}};
                weights_[g] = Gas::Scheme::weights(depth + (delay(pass, place) + unresolvedDepth(pass, place, group)));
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
            const Dual<1> depth{depthOf(group, columns), {all(1)}};
            if (!plain && !isSlight(depth.value) && everywhere(inflow == all(0))) {
                // No light of this group gets here, so the weights need not be computed.
                store(all(0), passed_[g]);
                return Dual<1>::constant(all(0));
            }
            const Weights<1> weights = Gas::Scheme::weights(depth);
            store(weights.end.value, passed_[g]);
            return weights.mean * inflow;
        });
    }

    /// Returns the factor that turns the light that the march carries into a flux.
    static HWY_INLINE Vec inverseArea(const Pass& pass, CellVector place) {
        return load(&pass.gas.inverseArea[place.cell()]) * load(&pass.coefficients.expansion.spreading[place.lane]);
    }

    /// Computes the light that leaves the cell, for columns that differ by `change` from those last absorbed. Returns
    /// the mean light J in the cell.
    [[nodiscard]] HWY_INLINE Vec transmit(const Pass& pass, CellVector place, bool gains, const Gas& gas,
                                          const Columns& columns, const Columns& change) const {
        if (hasTwoStreams(pass) && (plain || !gains)) {
            keepInflow(pass, place);
        }
        if (!plain && gains) {
            record(pass.amounts.terms[static_cast<std::size_t>(GasTerm::Unresolved)], place, all(0));
            return passOn(pass, place, change, [&](std::size_t g, const Vec& inflow, const Vec& deeper) HWY_ATTR {
                return crossWithGains(pass, place, g, inflow, depthOf(pass.coefficients.groups[g], columns), deeper);
            });
        }
        return passOn(pass, place, change, [&](std::size_t g, const Vec& inflow, const Vec& deeper) HWY_ATTR {
            return Crossing{gas.actingLight(g).movedBy({deeper}), inflow * Gas::Scheme::movedEnd(passed_[g], deeper)};
        });
    }

private:
    struct Crossing {
        Vec flux;    ///< The mean light of both streams in the cell.
        Vec outflow; ///< The light with which the pass's own stream leaves it.
    };

    /// Takes each group across the cell with `cross`, which gets the inflow and the change of the optical depth.
    template <class Cross>
    static HWY_INLINE Vec passOn(const Pass& pass, CellVector place, const Columns change, Cross cross) {
        const Coefficients& coefficients = pass.coefficients;
        const Vec perArea = inverseArea(pass, place);
        Vec total = all(0);
        Vec photoRate = all(0);
        Vec absorbed = all(0);
        const bool watches = !plain && pass.band.watchesGroups;
        const std::span groups(coefficients.groups.data(), plain ? 1 : coefficients.groups.size());
        const int pitch = coefficients.depth;
        double* passing = pass.light[0] + place.lane;
        for (std::size_t g = 0; g < groups.size(); ++g, passing += pitch) {
            const Vec inflow = load(passing);
            const Crossing crossing = cross(g, inflow, depthOf(groups[g], change));
            const Vec outflow = flushed(crossing.outflow);
            store(outflow, passing);
            if constexpr (plain) {
                return crossing.flux * perArea;
            }
            if (HWY_UNLIKELY(watches)) {
                record(pass.band.groupLight[g], place, crossing.flux * perArea);
            }
            total = total + crossing.flux;
            photoRate = photoRate + crossing.flux * all(groups[g].crossSection[0]);
            absorbed = absorbed + (inflow - outflow);
        }
        record(arrayOf(pass, Recorded::PhotoRate), place, photoRate * perArea);
        record(pass.amounts.absorbed, place, absorbed * load(&coefficients.dt[place.lane]));
        return total * perArea;
    }

    [[nodiscard]] HWY_INLINE Crossing crossWithGains(const Pass& pass, CellVector place, std::size_t g,
                                                     const Vec& inflow, const Vec& depth, const Vec& deeper) const {
        const Coefficients& coefficients = pass.coefficients;
        const Vec mean = weights_[g].mean.movedBy({deeper});
        const Vec rest = weights_[g].rest.movedBy({deeper});
        const Vec glow = (depth + deeper) * all(coefficients.groups[g].sourceFunction);
        const Vec ownGain = storedLightGain(pass, pass.gas.ownLight, place, g) + (pass.gas.mirrored ? all(0) : glow);
        const Vec facingGain =
            storedLightGain(pass, pass.gas.facingLight, place, g) + (pass.gas.mirrored ? glow : all(0));
        const Vec own = flushed(inflow * mean + ownGain * rest);
        const Vec facing = flushed(facingInflow(pass, place, g) * mean + facingGain * rest);
        if (coefficients.crossingTime > 0) {
            const Mask inside = delay(pass, place) > all(0);
            // A cell holds more photons as it grows, so its light is stored times s.
            const Vec scale = load(&coefficients.expansion.scale[place.lane]);
            store(onlyWhere(inside, own * scale), &pass.gas.ownLight[g][place.cell()]);
            store(onlyWhere(inside, facing * scale), &pass.gas.facingLight[g][place.cell()]);
        }
        const Vec dt = load(&coefficients.dt[place.lane]);
        addTo(&pass.sums.diffuse[place.lane], glow * dt);
        if (coefficients.groups[g].unresolvedDepth > 0) {
            countUnresolved(pass, place, (own + facing) * unresolvedDepth(pass, place, coefficients.groups[g]) * dt);
        }
        if (hasTwoStreams(pass)) {
            store(inflow, pass.inflow[g].data() + place.offset);
        }
        return {own + facing, inflow * weights_[g].end.movedBy({deeper}) + ownGain * mean};
    }

    static HWY_INLINE void countUnresolved(const Pass& pass, CellVector place, const Vec& photons) {
        constexpr auto term = static_cast<std::size_t>(GasTerm::Unresolved);
        addTo(&pass.sums.terms[term][place.lane], photons);
        if (DiagonalArray& amounts = pass.amounts.terms[term]; !amounts.empty()) {
            addTo(amounts.data() + place.offset, photons);
        }
    }

    /// Replaces the other stream's inflow by this one's, for the next pass.
    static HWY_INLINE void keepInflow(const Pass& pass, CellVector place) {
        for (std::size_t g = 0; g < (plain ? 1 : pass.inflow.size()); ++g) {
            store(load(pass.light[g] + place.lane), pass.inflow[g].data() + place.offset);
        }
    }

    static constexpr bool plain = Gas::plain;

    static HWY_INLINE bool hasTwoStreams(const Pass& pass) {
        return plain ? Gas::lighting == Lighting::TwoPlainStreams : !pass.inflow.empty();
    }

    /// Returns ε = Δx/(c Δt). It is zero in the vacuum around the gas, which light crosses at once.
    static HWY_INLINE Vec delay(const Pass& pass, CellVector place) {
        return onlyWhere(load(&pass.gas.volume[place.cell()]) > all(0), load(&pass.coefficients.delay[place.lane]));
    }

    /// Returns the optical depth of the unresolved absorbers, of which the vacuum around the gas has none.
    static HWY_INLINE Vec unresolvedDepth(const Pass& pass, CellVector place, const GroupCoefficients& group) {
        return onlyWhere(load(&pass.gas.volume[place.cell()]) > all(0), all(group.unresolvedDepth));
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

    std::array<Vec, plain ? 1 : limits::groups> passed_; ///< Each group's weight end(τ), in a pass without gains.
    std::array<Weights<1>, plain ? 0 : limits::groups> weights_; ///< All weights of each group, in a pass with gains.
};

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
