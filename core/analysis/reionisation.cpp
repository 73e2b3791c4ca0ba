#include "core/analysis/reionisation.h"

#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"

namespace ionfront {

ReionisationRecorder::ReionisationRecorder(const Scenario& scenario)
    : cosmology_(scenario.cosmology), expansion_(scenario.expansion()) {
    const Grid grid = Grid::of(scenario);
    const GeometryInfo& geometry = geometryOf(scenario);
    for (int cell = 0; cell < grid.cells; ++cell) {
        volumes_.push_back(geometry.meanArea(grid.spanOf(cell)) / geometry.meanArea({0, grid.length}) / grid.cells);
    }
}

const ReionisationState& ReionisationRecorder::advance(const Band& band, int step) {
    const StridedValues neutral = band.neutralFraction(step);
    double byVolume = 0;
    double atoms = 0;
    double all = 0;
    for (int cell = 0; cell < band.grid.cells; ++cell) {
        byVolume += volumes_[cell] * neutral[cell];
        atoms += volumes_[cell] * neutral[cell] * band.density[cell];
        all += volumes_[cell] * band.density[cell];
    }
    ReionisationState now{expansion_.redshiftAt(band.timeAfter(step)), std::min(byVolume, 1.0),
                          all > 0 ? atoms / all : byVolume};
    if (const std::optional<ReionisationState>& last = state_) {
        const auto crossing = [&](double level) {
            const double share = (last->neutralByVolume - level) / (last->neutralByVolume - now.neutralByVolume);
            return last->neutralByVolume > level && now.neutralByVolume <= level
                       ? std::optional(std::lerp(last->redshift, now.redshift, share))
                       : std::nullopt;
        };
        now.thomsonDepth = last->thomsonDepth + (1 - (last->neutralByMass + now.neutralByMass) / 2) *
                                                    thomsonDepthOfIonised(cosmology_, {now.redshift, last->redshift});
        now.halfIonised = last->halfIonised ? last->halfIonised : crossing(0.5);
        now.reionised = last->reionised ? last->reionised : crossing(0.01);
    }
    now.laterThomsonDepth = thomsonDepthOfIonised(cosmology_, {0, now.redshift});
    return state_.emplace(now);
}

/// ∫(1+z)²/H dz = 2H/(3 H0² Ωm).
double thomsonDepthOfIonised(const Cosmology& cosmology, Interval redshifts) {
    constexpr double heliumReionised = 4;
    const double hubble = cosmology.hubble.cgs();
    const Expansion expansion(hubble, cosmology.matter, 0);
    const auto across = [&](Interval within) {
        return expansion.hubbleAt(within.clamp(redshifts.to)) - expansion.hubbleAt(within.clamp(redshifts.from));
    };
    const double electrons =
        across({0, 1e4}) * (1 + constants::heliumByNumber) + across({0, heliumReionised}) * constants::heliumByNumber;
    return constants::lightSpeed * constants::thomsonCrossSection * cosmicDensity(cosmology, 0) * 2 * electrons /
           (3 * hubble * hubble * cosmology.matter);
}

} // namespace ionfront
