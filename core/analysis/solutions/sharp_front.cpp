#include "core/analysis/solutions/sharp_front.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <cmath>

namespace ionfront {

/// The ionised volume, measured at t = 0, obeys dV/dt = Q/n - C α n V/s³. This is solved exactly over short steps, with
/// the coefficients averaged over each.
std::vector<Point> sharpFrontOf(const Scenario& scenario, const Thinning& thinning) {
    const Gas& gas = scenario.gas;
    const bool uniform =
        gas.clumps.empty() && gas.table.empty() && gas.ambient.number > 0 && gas.ionisedFraction < 0.01;
    const bool lightIsQuick = scenario.length() / lightSpeedOf(scenario) < 0.01 * scenario.duration();
    if (!scenario.expands() || !uniform || !lightIsQuick || litSide(scenario) != Edge::Left || hasEvenLight(scenario) ||
        scenario.physics.meanFreePath) {
        return {};
    }
    const GeometryInfo& geometry = geometryOf(scenario);
    const Expansion expansion = scenario.expansion();
    const double recombinationRate = ionisedGasRecombination(scenario) * gas.ambient.cgs();
    const int parts = 1 + 200 / thinning.rows();
    std::vector<Point> track{{0, 0}};
    double volume = 0;
    for (int row = 1; row <= thinning.rows(); ++row) {
        const Interval whole{thinning.timeOf(row - 1), thinning.timeOf(row)};
        for (int part = 0; part < parts; ++part) {
            const Interval span{whole.at(1.0 * part / parts), whole.at((part + 1.0) / parts)};
            double photons = 0;
            for (const Source& source : scenario.sources) {
                photons += meanBrightness(scenario, source, span) * ionisingShare(source.spectrum) * span.size();
            }
            const double lost = std::max(recombinationRate * expansion.meanPower(span, -3) * span.size(), 1e-100);
            volume = volume * std::exp(-lost) - photons * expansion.meanPower(span, geometry.brightnessSpreads) /
                                                    gas.ambient.cgs() * std::expm1(-lost) / lost;
        }
        track.push_back({whole.to, geometry.reachOf(volume)});
    }
    return track;
}

} // namespace ionfront
