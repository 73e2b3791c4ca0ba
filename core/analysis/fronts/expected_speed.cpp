#include "core/analysis/fronts/expected_speed.h"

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
    return scenario.physics.background.number > 0 ||
           (scenario.physics.collisionalIonisation && scenario.gas.temperature.cgs() > 1e4);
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

} // namespace

double expectedSpeed(const Scenario& scenario, const FrontAt& at, double allLosses) {
    const Band& band = at.band;
    const Front& front = at.front();
    const int direction = front.direction();
    const double ionisedWidth = std::abs(front.x - at.boundTowards(-direction));
    double photons = 0;
    double path = 0;
    for (const Source& source : scenario.sources) {
        const double distance = (front.x - positionOf(scenario, source)) * direction;
        const double share = shareTowards(scenario, source, direction > 0 ? Edge::Right : Edge::Left);
        if (distance >= 0 && distance <= ionisedWidth && share > 0) {
            const double left = std::max(band.timeAfter(at.step - 1) - distance / lightSpeedOf(scenario), 0.0);
            photons += share * ionisingShare(source.spectrum) *
                       meanBrightness(scenario, source, {left, left + band.grid.dt()});
            path = std::max(path, distance);
        }
    }
    if (photons == 0) {
        return 0;
    }
    photons *= scenario.expansion().meanPower({band.timeAfter(at.step - 1), band.timeAfter(at.step)},
                                              geometryOf(scenario).brightnessSpreads);
    const int beyond = cellBeyondFront(at);
    const double neutral = neutralBeyond(scenario, at, beyond);
    const auto neverOff = [&](const Source& source) { return steadyUntil(source) >= band.timeAfter(at.step); };
    if (at.fronts.size() == 1 && scenario.gas.ionisedFraction < 0.01 && path == ionisedWidth && litSide(scenario) &&
        !ionisesInTheDark(scenario) && std::ranges::all_of(scenario.sources, neverOff)) {
        // This light has made all the ions, so the total losses apply and no sum over the cells is needed.
        photons -= allLosses;
    } else {
        // Recombinations further ahead than light gets take none of it.
        const double opacity = thresholdCrossSection(scenario) * band.density[band.grid.cellAt(front.x)] * neutral;
        const double ahead = std::min(3 / opacity, std::abs(band.grid.centre(beyond) - front.x));
        photons -= recombinationsBetween(scenario, at, band.grid.cellAt(front.x - direction * path),
                                         band.grid.cellAt(front.x + direction * ahead));
    }
    const double helium = scenario.hasHelium() ? scenario.gas.helium * band.of(Recorded::HeliumI, at.step)[beyond] : 0;
    return sharpFrontSpeed(scenario, photons / geometryOf(scenario).areaAt(front.x),
                           band.density[band.grid.cellAt(front.x)] * (neutral + helium));
}

} // namespace ionfront
