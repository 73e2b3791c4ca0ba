// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_CELLS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_CELLS_INL_H
#undef IONFRONT_CELLS_INL_H
#else
#define IONFRONT_CELLS_INL_H
#endif

#include "core/solver/chemistry/chemistry-inl.h"
#include "core/solver/chemistry/root-inl.h"
#include "core/solver/volume/volume_cells.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Holds what the cells of one task share.
struct CellBlock {
    const Coefficients& coefficients;
    VolumeCells& cells;
    double fluxPerPhoton; ///< The flux in a thin cell that one photon crosses each second, 1/Δx².
    double perVolume;     ///< This is Δt/Δx³, which turns photons per second into those of the step in a unit volume.
    CellSums sums;
};

/// Represents the gas of one SIMD vector of a volume's cells, in the light that the last sweep has sent into them.
template <class Gas>
class VolumeCell : public Gas {
public:
    using Unknowns = typename Gas::Unknowns;

    HWY_INLINE void enter(CellBlock& block, int index, Root<VolumeCell>& root) {
        block_ = &block;
        index_ = index;
        const VolumeCells& cells = block.cells;
        typename Gas::State start;
        for (int i = 0; i < Gas::unknowns; ++i) {
            start.values[i] = load(&cells.start[i][index]);
            root.unknowns[i] = load(&cells.means[i][index]);
        }
        start.heliumIII = Gas::helium ? load(&cells.start[Gas::unknowns][index]) : all(0);
        this->begin(block.coefficients, 0, load(&cells.density[index]), start, all(1));
    }

    /// Newton's last step leaves an error of the square of this, which is far less than that of the light.
    static constexpr double tolerance() { return 0.02; }

    HWY_INLINE void illuminate(const Unknowns& means) {
        this->absorb([&, columns = this->columnsOf(means)](std::size_t g, const GroupCoefficients& group) HWY_ATTR {
            const Vec flux = thinFlux(g);
            const Vec path = meanPath(g);
            return everywhere(flux == all(0))
                       ? Dual<1>::constant(flux)
                       : Gas::Scheme::weights(Dual<1>{wholeDepthOf(group, columns) * path, {path}}).mean * flux;
        });
    }

    HWY_INLINE void leave(const Root<VolumeCell>& root) {
        VolumeCells& cells = block_->cells;
        CellSums& sums = block_->sums;
        const typename Gas::State end = this->end(root.change);
        Unknowns means;
        for (int i = 0; i < Gas::unknowns; ++i) {
            means[i] = min(max(flushed(root.unknowns[i] + root.change[i]), root.lowest(i)), root.highest(i));
            store(means[i], &cells.means[i][index_]);
            store(end.values[i], &cells.end[i][index_]);
        }
        if constexpr (Gas::helium) {
            store(end.heliumIII, &cells.end[Gas::unknowns][index_]);
        }
        const Vec light = passLightOn(this->columnsOf(means));
        const Vec density = load(&cells.density[index_]);
        const Vec moved = onlyWhere(density > all(0), this->moved(end));
        addTo(sums.moved.data(), moved);
        addTo(sums.movedAtoms.data(), moved * density);
        addTo(sums.movedLight.data(), moved * light);
        store(max(moved, load(sums.largestChange.data())), sums.largestChange.data());
        this->countTerms(end, root.change, [&](std::size_t term, Vec perAtom) HWY_ATTR {
            addTo(sums.terms[term].data(), density * perAtom);
        });
        sums.unsolved = sums.unsolved || anywhere(Mask::first(cells.count - index_) & !root.found);
    }

private:
    /// Returns the flux that a group would have in the cell if nothing there absorbed it.
    [[nodiscard]] HWY_INLINE Vec thinFlux(std::size_t g) const {
        const GroupLight& group = block_->cells.groups[g];
        return load(&group.path[index_]) * load(&group.entering[index_]) *
               all(group.photonsPerUnit * block_->fluxPerPhoton);
    }

    [[nodiscard]] HWY_INLINE Vec meanPath(std::size_t g) const { return load(&block_->cells.groups[g].path[index_]); }

    /// Stores the share of each group that these columns let through, and the mean light J, which it returns.
    [[nodiscard]] HWY_INLINE Vec passLightOn(const typename Gas::Columns& columns) const {
        // A smaller share of the faintest light would be a subnormal float.
        constexpr double leastPassed = 1e-12;
        CellBlock& block = *block_;
        Vec light = all(0);
        Vec photoRate = all(0);
        for (std::size_t g = 0; g < (Gas::plain ? 1 : block.cells.groups.size()); ++g) {
            const GroupCoefficients& group = block.coefficients.groups[g];
            const Vec ofGas = depthOf(group, columns) * meanPath(g);
            const Vec unresolved = all(group.unresolvedDepth) * meanPath(g);
            const Weights<1> weights = Gas::Scheme::weights(Dual<1>::constant(ofGas + unresolved));
            GroupLight& own = block.cells.groups[g];
            const Vec photons = load(&own.entering[index_]) * all(own.photonsPerUnit * block.perVolume);
            float* const passed = &own.passed[index_];
            addTo(block.sums.mismatch.data(), photons * abs(weights.end.value - load(passed)));
            addTo(block.sums.absorbed.data(), photons * weights.mean.value * ofGas);
            addTo(block.sums.terms[static_cast<std::size_t>(GasTerm::Unresolved)].data(),
                  photons * weights.mean.value * unresolved);
            store(onlyWhere(weights.end.value > all(leastPassed), weights.end.value), passed);
            const Vec flux = thinFlux(g) * weights.mean.value;
            light = light + flux;
            photoRate = photoRate + flux * all(group.crossSection[0]);
        }
        store(light, &block.cells.light[index_]);
        if (!Gas::plain && !block.cells.photoRate.empty()) {
            store(photoRate, &block.cells.photoRate[index_]);
        }
        return light;
    }

    CellBlock* block_;
    int index_;
};

template <class Gas>
HWY_NOINLINE HWY_FLATTEN void solveBlock(CellBlock& block, int first, int end) {
    for (int index = first; index < end; index += lanes) {
        stepCells<VolumeCell, Gas>(block, index);
    }
}

inline void solveCellsInVectors(const Coefficients& coefficients, VolumeCells& cells, int first, int end,
                                CellSums& sums) {
    const double dx = coefficients.dx;
    CellBlock block{coefficients, cells, coefficients.expansion.spreading[0] / (dx * dx),
                    coefficients.dt[0] / (dx * dx * dx)};
    withAnyChemistryOf(coefficients, [&]<class Gas>(std::type_identity<Gas>) { solveBlock<Gas>(block, first, end); });
    sums = block.sums;
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
