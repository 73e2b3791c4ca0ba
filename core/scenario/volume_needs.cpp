#include "core/scenario/volume_needs.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// A bubble holds as many atoms as its photons can ionise, or keep ionised. With n equal points, each has the nth part
/// of the volume to itself.
double loneBubbleCells(const Scenario& scenario) {
    const Interval run{0, scenario.duration()};
    double brightest = 0;
    double total = 0;
    for (const Source& source : scenario.sources) {
        const double rate = isPlaneWave(scenario, source) ? 0 : meanBrightness(scenario, source, run);
        brightest = std::max(brightest, rate * brightestShare(scenario, source));
        total += rate;
    }
    if (brightest == 0) {
        return 0;
    }
    const double density = typicalDensity(scenario);
    const double perAtom =
        std::max((1 - scenario.gas.ionisedFraction) / run.size(),
                 ionisedGasRecombination(scenario) * density * scenario.expansion().meanPower(run, -3));
    const double radius = geometryOf(scenario).reachOf(brightest / std::max(density * perAtom, 1e-200));
    return scenario.domain.cells * std::min(radius / scenario.length(), std::cbrt(brightest / total) / 2);
}

int directionCount(const Scenario& scenario) {
    if (const Directions chosen = scenario.solver.directions; chosen != Directions::Automatic) {
        return chosen == Directions::Sixteen ? 16 : chosen == Directions::ThirtyTwo ? 32 : 64;
    }
    const double radius = loneBubbleCells(scenario);
    return radius <= 16 ? 16 : radius <= 32 ? 32 : 64;
}

double volumeBytes(const Scenario& scenario) {
    const double side = scenario.domain.cells;
    const auto groups = static_cast<double>(mostGroups(scenario));
    const double furtherGas = (scenario.hasHelium() ? 3 : 0) + (scenario.physics.heating ? 1 : 0);
    const double perCell = 145 + 32 * furtherGas + 12 * groups;
    // Three faces hold a float for each direction of eight octants, and periodic ones do so for each group.
    const double perFaceCell = 3.0 * 8 * sizeof(float) * directionCount(scenario) * (isPeriodic(scenario) ? groups : 1);
    double corners = 0;
    for (const Source& source : scenario.sources) {
        corners += std::min(8 * static_cast<double>(source.catalogue.entries().size()), std::pow(side + 1, 3));
        corners += followsHaloes(scenario, source) ? 2 * std::pow(side + 1, 3) : 0;
    }
    return side * side * (side * perCell + perFaceCell) + 8 * corners;
}

} // namespace ionfront
