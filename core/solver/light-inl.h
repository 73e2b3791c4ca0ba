// Included once for each of Highway's targets.
#if defined(IONFRONT_LIGHT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_LIGHT_INL_H
#undef IONFRONT_LIGHT_INL_H
#else
#define IONFRONT_LIGHT_INL_H
#endif

#include "core/base/limits.h"
#include "core/solver/pass.h"
#include "core/solver/schemes-inl.h"
#include "core/solver/secondaries-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// A vector of neighbouring cells on a diagonal.
struct CellVector {
    int diagonal = 0;
    int lane = 0;

    [[nodiscard]] int cell() const { return diagonal + lane; } ///< the index into CellValues
};

HWY_INLINE DiagonalArray& arrayOf(const Pass& pass, Recorded what) {
    return pass.band.arrays[static_cast<std::size_t>(what)];
}

/// Stores a value, unless the array is empty because the quantity is not recorded.
HWY_INLINE void record(DiagonalArray& array, CellVector place, Vec value) {
    if (!array.empty()) {
        store(value, array.diagonal(place.diagonal) + place.lane);
    }
}

enum class Lighting : std::uint8_t {
    Plain, ///< one stream of one wavelength, with infinite c and no source function or other process, in static space
    General,
};

/// The transfer equation (2) of docs/model.md in a cell: (3), and with S and finite c (7).
/// For each group, with τ = Σ σ N Δx and the weights taken at τ + ε:
///     gain = τ S + ε Ī_old,    Ī = I_in mean + gain rest,    I_out = I_in end + gain mean.
/// Both streams meet the same weights, so the gas sees only their sum.
template <class Scheme, Lighting Kind, int Absorbers>
class CellLight {
public:
    using Columns = std::array<Vec, Absorbers>;

    /// Σ σ Ī and Σ σ Ī (E - E_threshold) for each absorber, with their slopes by the absorbers' columns.
    struct Absorption {
        std::array<Dual<Absorbers>, Absorbers> photons, heat;
    };

    HWY_INLINE Absorption absorb(const Pass& pass, CellVector place, const Columns& columns) {
        const Coefficients& given = pass.coefficients;
        Absorption sum;
        for (int s = 0; s < Absorbers; ++s) {
            sum.photons[s] = sum.heat[s] = Dual<Absorbers>::constant(all(0));
        }
        for (std::size_t g = 0; g < groupCount(pass); ++g) {
            const GroupCoefficients& group = given.groups[g];
            const Vec inflow = load(&pass.light[g][place.lane]) + facingInflow(pass, place, g);
            const bool gains = !plain && (given.crossingTime > 0 || group.sourceFunction > 0);
            if (!gains && hn::AllTrue(Tag(), inflow == all(0))) { // deep shadow
                weights_[g].end = weights_[g].mean = weights_[g].rest = Dual<1>::constant(all(0));
                acting_[g] = weights_[g].end;
                continue;
            }
            const Dual<1> depth{depthOf(group, columns), {all(1)}};
            weights_[g] = Scheme::weights(plain ? depth : depth + delay(pass, place));
            Dual<1> light = weights_[g].mean * inflow;
            if (gains) {
                const Vec stored = held(pass, pass.gas.ownLight, place, g) + held(pass, pass.gas.facingLight, place, g);
                light = light + weights_[g].rest * (depth * all(group.sourceFunction) + stored);
            }
            if (!plain && given.secondaries) {
                acting_[g] = light;
            }
            Dual<Absorbers> acting{light.value, {}};
            for (int s = 0; s < Absorbers; ++s) {
                acting.slope[s] = light.slope[0] * all(group.crossSection[s]);
            }
            for (int s = 0; s < Absorbers; ++s) {
                sum.photons[s] = sum.photons[s] + acting * all(group.crossSection[s]);
                sum.heat[s] = sum.heat[s] + acting * all(group.heat[s]);
            }
        }
        return sum;
    }

    /// Σ σ Ī (E - E_threshold) for one absorber, divided among heat, H I and He I. The slopes are by the columns, and
    /// last by the neutral fraction through the shares alone.
    using SharedEnergy = std::array<Dual<Absorbers + 1>, 3>;

    /// For the light that was last absorbed.
    [[nodiscard]] HWY_INLINE SharedEnergy shareOut(const Pass& pass, const ElectronShares& shares, int absorber) const {
        SharedEnergy sums;
        sums.fill(Dual<Absorbers + 1>::constant(all(0)));
        for (std::size_t g = 0; g < groupCount(pass); ++g) {
            const GroupCoefficients& group = pass.coefficients.groups[g];
            const Dual<1> energy = acting_[g] * all(group.heat[absorber]);
            const auto add = [&](Dual<Absorbers + 1>& sum, const Dual<1>& share) HWY_ATTR {
                sum.value = sum.value + energy.value * share.value;
                for (int s = 0; s < Absorbers; ++s) {
                    sum.slope[s] = sum.slope[s] + energy.slope[0] * share.value * all(group.crossSection[s]);
                }
                sum.slope[Absorbers] = sum.slope[Absorbers] + energy.value * share.slope[0];
            };
            add(sums[0],
                group.slowForHeat[absorber] > 0 ? shares.heat(group.slowForHeat[absorber]) : Dual<1>::constant(all(1)));
            if (group.slowForIons[absorber] > 0) {
                add(sums[1], shares.hydrogen(group.slowForIons[absorber]));
                add(sums[2], shares.helium(group.slowForIons[absorber]));
            }
        }
        return sums;
    }

    /// The flux for each photon per second that the march carries.
    static HWY_INLINE Vec inverseArea(const Pass& pass, CellVector place) {
        const Vec atStart = load(&pass.gas.inverseArea[place.cell()]);
        return plain ? atStart : atStart * load(&pass.coefficients.expansion.spreading[place.lane]);
    }

    /// Computes the light that leaves the cell, for columns that differ by `change` from those last absorbed. Returns
    /// J.
    HWY_INLINE Vec transmit(const Pass& pass, CellVector place, const Columns& columns, const Columns& change) const {
        const Coefficients& given = pass.coefficients;
        const Vec perArea = inverseArea(pass, place);
        Vec total = all(0);
        Vec photoRate = all(0);
        Vec absorbed = all(0);
        for (std::size_t g = 0; g < groupCount(pass); ++g) {
            const GroupCoefficients& group = given.groups[g];
            const std::array<Vec, 1> deeper{depthOf(group, change)};
            const Vec end = weights_[g].end.movedBy(deeper);
            const Vec mean = weights_[g].mean.movedBy(deeper);
            const Vec inflow = load(&pass.light[g][place.lane]);
            if constexpr (plain) {
                store(flushed(inflow * end), &pass.light[g][place.lane]);
                return inflow * mean * perArea;
            }
            const Vec rest = weights_[g].rest.movedBy(deeper);
            const Vec glow = (depthOf(group, columns) + deeper[0]) * all(group.sourceFunction);
            const Vec ownGain = held(pass, pass.gas.ownLight, place, g) + (pass.gas.mirrored ? all(0) : glow);
            const Vec facingGain = held(pass, pass.gas.facingLight, place, g) + (pass.gas.mirrored ? glow : all(0));
            const Vec own = flushed(inflow * mean + ownGain * rest);
            const Vec facing = flushed(facingInflow(pass, place, g) * mean + facingGain * rest);
            store(flushed(inflow * end + ownGain * mean), &pass.light[g][place.lane]);
            absorbed = absorbed + (inflow - load(&pass.light[g][place.lane]));
            if (!pass.inflow.empty()) {
                record(pass.inflow[g], place, inflow);
            }
            if (given.crossingTime > 0) {
                const Mask inside = delay(pass, place) > all(0);
                store(hn::IfThenElseZero(inside, own), &pass.gas.ownLight[g][place.cell()]);
                store(hn::IfThenElseZero(inside, facing), &pass.gas.facingLight[g][place.cell()]);
            }
            addTo(&pass.sums.diffuse[place.lane], glow * load(&given.dt[place.lane]));
            const Vec flux = (own + facing) * perArea;
            record(pass.band.groupLight[g], place, flux);
            total = total + flux;
            photoRate = photoRate + flux * all(group.crossSection[0]);
        }
        record(arrayOf(pass, Recorded::PhotoRate), place, photoRate);
        record(pass.amounts.absorbed, place, absorbed * load(&given.dt[place.lane]));
        return total;
    }

private:
    static constexpr bool plain = Kind == Lighting::Plain;

    static HWY_INLINE std::size_t groupCount(const Pass& pass) { return plain ? 1 : pass.coefficients.groups.size(); }

    static HWY_INLINE Vec depthOf(const GroupCoefficients& group, const Columns& columns) {
        Vec depth = columns[0] * all(group.crossSection[0]);
        for (int s = 1; s < Absorbers; ++s) {
            depth = depth + columns[s] * all(group.crossSection[s]);
        }
        return depth;
    }

    /// ε; light crosses the vacuum around the gas at once.
    static HWY_INLINE Vec delay(const Pass& pass, CellVector place) {
        return hn::IfThenElseZero(load(&pass.gas.volume[place.cell()]) > all(0),
                                  load(&pass.coefficients.delay[place.lane]));
    }

    /// ε Ī_old
    static HWY_INLINE Vec held(const Pass& pass, const std::vector<CellValues>& stream, CellVector place,
                               std::size_t g) {
        return stream.empty() ? all(0) : load(&stream[g][place.cell()]) * load(&pass.coefficients.delay[place.lane]);
    }

    static HWY_INLINE Vec facingInflow(const Pass& pass, CellVector place, std::size_t g) {
        return plain || pass.inflow.empty() ? all(0) : load(pass.inflow[g].diagonal(place.diagonal) + place.lane);
    }

    std::array<Weights<1>, plain ? 1 : limits::groups> weights_;
    std::array<Dual<1>, plain ? 1 : limits::groups> acting_; ///< Ī by τ; kept only for secondary ionisations
};

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
