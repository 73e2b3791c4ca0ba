#include "core/analysis/fronts/expected_speed.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/estimates.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {
namespace {

/// Returns the cell ahead of the front in which the neutral fraction stops rising, found in strides that double.
int cellBeyondFront(const FrontAt& at) {
    const Grid& grid = at.band.grid;
    const StridedValues neutral = at.band.neutralFraction(at.step);
    const int direction = at.front().direction();
    const int bound = grid.cellAt(at.boundTowards(direction));
    int cell = grid.cellAt(at.front().x);
    for (int stride = 1; cell != bound; stride *= 2) {
        const int next = cell + direction * std::min(stride, std::abs(bound - cell));
        if (neutral[next] < neutral[cell] + 1e-4) {
            break;
        }
        cell = next;
    }
    return cell;
}

/// Returns the neutral fraction that the front meets. A wide front may reach past the domain's edge, and the fraction
/// is then extrapolated: across a front, y = N/N0 nears its limit exponentially in the column C, so dy/dC is linear in
/// y, and zero at that limit.
double neutralBeyond(const Scenario& scenario, const FrontAt& at, int beyond) {
    const StridedValues neutral = at.band.neutralFraction(at.step);
    const int direction = at.front().direction();
    const int cells = at.band.grid.cells;
    const double untouched = 1 - scenario.gas.ionisedFraction;
    if (beyond != (direction > 0 ? cells - 1 : 0) || cells < 3 || neutral[beyond] >= untouched) {
        return neutral[beyond];
    }
    struct Face {
        double y, fall;
    };
    const auto faceBehind = [&](int cell) {
        const Interval ys{1 / neutral[cell], 1 / neutral[cell - direction]};
        return Face{ys.middle(), ys.size() / (at.band.density[cell] + at.band.density[cell - direction])};
    };
    const Face last = faceBehind(beyond);
    const Face before = faceBehind(beyond - direction);
    if (!std::isfinite(last.fall + before.fall) || last.fall <= 0) {
        return neutral[beyond];
    }
    const double limit =
        before.fall > last.fall ? last.y - last.fall * (before.y - last.y) / (before.fall - last.fall) : 0;
    return 1 / std::clamp(limit, 1 / untouched, 1 / neutral[beyond]);
}

/// Returns whether gas is ionised without the sources' light, and so also ahead of the front.
bool ionisesInTheDark(const Scenario& scenario) {
    return hasEvenLight(scenario) || (scenario.physics.collisionalIonisation && scenario.gas.temperature.cgs() > 1e4);
}

/// Returns hydrogen's recombinations per second in the cells from `from` to `to`, both included.
double recombinationsBetween(const Scenario& scenario, const FrontAt& at, int from, int to) {
    const Band& band = at.band;
    const StridedValues neutral = band.neutralFraction(at.step);
    const GeometryInfo& geometry = geometryOf(scenario);
    double alpha = recombinationCoefficient(scenario, scenario.gas.temperature.cgs());
    double sum = 0;
    for (int cell = std::min(from, to); cell <= std::max(from, to); ++cell) {
        if (scenario.physics.heating) {
            alpha = recombinationCoefficient(scenario, band.of(Recorded::Temperature, at.step)[cell]);
        }
        const double ions = band.density[cell] * (1 - neutral[cell]);
        sum += alpha * ions * ions * geometry.meanArea(band.grid.spanOf(cell));
    }
    return sum * band.grid.dx() * (1 + scenario.gas.helium) /
           std::pow(scenario.expansion().scaleAt(band.timeAfter(at.step)), 3);
}

/// Returns the share of a source's photons that can ionise hydrogen, and yet get through this neutral column.
double sharePassing(const LightOfSources& light, std::size_t source, double column) {
    double share = 0;
    for (std::size_t group = 0; group < light.crossSections.size(); ++group) {
        const double crossSection = light.crossSections[group];
        share += crossSection > 0 ? light.groups.shares[source][group] * std::exp(-crossSection * column) : 0;
    }
    return share;
}

} // namespace

LightOfSources::LightOfSources(const Scenario& scenario) : paths(scenario), groups(wavelengthGroups(scenario)) {
    for (const double wavelength : groups.wavelengths) {
        crossSections.push_back(crossSectionOf(scenario, Absorber::HI, wavelength));
    }
}

ExpectedSpeed expectedSpeed(const Scenario& scenario, const LightOfSources& light, const FrontAt& at,
                            double allLosses) {
    const Band& band = at.band;
    const Front& front = at.front();
    const LightPaths& paths = light.paths;
    const int direction = front.direction();
    const double ionisedWidth = std::abs(front.x - at.boundTowards(-direction));
    const double scale = scenario.expansion().scaleAt(band.timeAfter(at.step - 1));
    // A front is taken to end six mean free paths ahead, or a fifth of its way if that is more.
    const double hydrogen = band.density[band.grid.cellAt(front.x)] / (scale * scale);
    const double freePath = 1 / (thresholdCrossSection(scenario) * hydrogen);
    const double columnOfFront = hydrogen * std::max(6 * freePath, ionisedWidth / 5);
    double photons = 0;
    double passing = 0;
    double path = 0;
    for (const Source& source : scenario.sources) {
        const double distance = (front.x - positionOf(scenario, source)) * direction;
        const double share = shareTowards(scenario, source, direction > 0 ? Edge::Right : Edge::Left);
        if (distance >= 0 && distance <= ionisedWidth && share > 0) {
            // A front that keeps up with its light meets, in one step, only the photons of a far shorter time.
            const double before = std::max(distance - std::max(front.speed.value_or(0), 0.0) * band.grid.dt(), 0.0);
            const double left = std::max(paths.departure(band.timeAfter(at.step - 1), before), 0.0);
            const double until =
                std::max(paths.departure(band.timeAfter(at.step), distance), left + 0.01 * band.grid.dt());
            // Expansion spreads the photons that set out in one second over a longer time.
            const double stretch = paths.isSteady() ? 1 : scale / scenario.expansion().scaleAt(left);
            const double all = share * meanBrightness(scenario, source, {left, until}) / stretch;
            photons += all * ionisingShare(source.spectrum);
            passing += all * sharePassing(light, &source - scenario.sources.data(), columnOfFront);
            path = std::max(path, distance);
        }
    }
    if (photons == 0) {
        return {};
    }
    const double spreading = scenario.expansion().meanPower({band.timeAfter(at.step - 1), band.timeAfter(at.step)},
                                                            geometryOf(scenario).brightnessSpreads);
    photons *= spreading;
    const double emitted = photons;
    const int beyond = cellBeyondFront(at);
    const double neutral = neutralBeyond(scenario, at, beyond);
    bool lossesAreKnown = !scenario.physics.meanFreePath;
    const auto neverOff = [&](const Source& source) { return steadyUntil(source) >= band.timeAfter(at.step); };
    if (at.fronts.size() == 1 && scenario.gas.ionisedFraction < 0.01 && path == ionisedWidth && litSide(scenario) &&
        !ionisesInTheDark(scenario) && std::ranges::all_of(scenario.sources, neverOff)) {
        // This light has made all the ions, so the total losses apply and no sum over the cells is needed.
        photons -= allLosses;
        lossesAreKnown = true;
    } else {
        // Unresolved absorbers take their share along the way, as they would of light at the threshold.
        photons *= std::exp(-unresolvedOpacity(scenario, constants::thresholdWavelength) * path);
        // Recombinations further ahead than light gets take none of it.
        const double opacity = thresholdCrossSection(scenario) * band.density[band.grid.cellAt(front.x)] * neutral;
        const double ahead = std::min(3 / opacity, std::abs(band.grid.centre(beyond) - front.x));
        photons -= recombinationsBetween(scenario, at, band.grid.cellAt(front.x - direction * path),
                                         band.grid.cellAt(front.x + direction * ahead));
    }
    const double helium = scenario.hasHelium() ? scenario.gas.helium * band.of(Recorded::HeliumI, at.step)[beyond] : 0;
    const double flux = photons / geometryOf(scenario).areaAt(front.x);
    const double atoms = band.density[band.grid.cellAt(front.x)] * (neutral + helium);
    const GeometryInfo& geometry = geometryOf(scenario);
    const bool thin = geometry.areaAt(front.x + freePath) < 1.5 * geometry.areaAt(front.x);
    const bool usesUpItsLight = passing * spreading < std::max(photons / 4, 0.01 * emitted);
    return {sharpFrontSpeed(flux, atoms, paths.speed() / scale), thin && usesUpItsLight && lossesAreKnown};
}

} // namespace ionfront
