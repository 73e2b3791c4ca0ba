#include "core/scenario/estimates.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <cmath>
#include <limits>

namespace ionfront {
namespace {

/// The redshifts at which the universe has stars. Gas that is denser than the universe was then is taken for a cloud in
/// a galaxy.
constexpr Interval eraOfStars{0, 30};

double over(double amount, double rate) {
    return rate > 0 ? amount / rate : std::numeric_limits<double>::infinity();
}

/// The ionising photons that drive the fronts towards one edge. Beyond one dimension, all photons count as going to the
/// right.
struct Light {
    double brightness = 0;
    double flux = 0;
};

Light lightTowards(const Scenario& scenario, Edge edge) {
    Light light;
    for (const Source& source : scenario.sources) {
        const double share = geometryOf(scenario).isLine() ? shareTowards(scenario, source, edge)
                                                           : static_cast<double>(edge == Edge::Right);
        const double own = brightnessOf(scenario, source).cgs() * ionisingShare(source.spectrum) * share;
        light.brightness += own;
        const double distance = scenario.length() / 2;
        const double depth = unresolvedOpacity(scenario, constants::thresholdWavelength) * distance;
        // A source that is spread out is everywhere, so absorbers leave its light from within a mean free path.
        const double passed = isSpreadOut(scenario, source) ? 1 / (1 + depth) : std::exp(-depth);
        light.flux += own * fluxPerBrightness(scenario, source, distance) * passed;
    }
    return light;
}

} // namespace

Estimates Estimates::of(const Scenario& scenario) {
    const double length = scenario.length();
    const double density = typicalDensity(scenario);
    const double sigma = thresholdCrossSection(scenario);
    const double recombinationRate = ionisedGasRecombination(scenario) * density;
    const Light rightward = lightTowards(scenario, Edge::Right);
    const Light leftward = lightTowards(scenario, Edge::Left);
    const Light& stronger = leftward.flux > rightward.flux ? leftward : rightward;
    const double flux = rightward.flux + leftward.flux;
    // This is the volume that the light can keep ionised, which in a slab is a length.
    const double ionised = over(stronger.brightness, recombinationRate * density);
    const double redshift = std::cbrt(density / cosmicDensity(scenario.cosmology, 0)) - 1;
    const double neutral = density * (1 - scenario.gas.ionisedFraction);
    const double depth = sigma * neutral * length;
    const bool hasFront = depth >= 1 && scenario.gas.ionisedFraction < 0.5;
    return {.density = density,
            .flux = flux,
            .opticalDepth = depth,
            .photoionisationTime = over(1, sigma * flux),
            .recombinationTime = over(1, recombinationRate),
            .crossingTime = length / finiteLightSpeed(scenario),
            .frontSpeed = hasFront ? sharpFrontSpeed(stronger.flux, neutral, lightSpeedOf(scenario)) : NAN,
            .stromgrenLength = geometryOf(scenario).hasFronts && !scenario.physics.meanFreePath
                                   ? geometryOf(scenario).reachOf(ionised)
                                   : NAN,
            .redshift = eraOfStars.contains(redshift) ? std::optional(redshift) : std::nullopt};
}

double sharpFrontSpeed(double flux, double density, double lightSpeed) {
    return flux > 0 ? over(flux, density + flux / lightSpeed) : 0;
}

} // namespace ionfront
