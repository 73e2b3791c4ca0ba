#include "core/solver/discretise.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <cmath>

namespace ionfront {
namespace {

/// Deep bands keep the processor busiest; shallow ones need less memory and waste less on their slanted ends.
int bandDepth(const Scenario& scenario, std::size_t groups) {
    const bool heavy = scenario.hasHelium() || scenario.physics.heating || groups > 4;
    return heavy || scenario.domain.cells * groups > 100'000 ? 8 : 32;
}

} // namespace

Coefficients coefficientsOf(const Scenario& scenario, const WavelengthGroups& groups, LightTravel travel) {
    const Grid grid = Grid::of(scenario);
    const Physics& physics = scenario.physics;
    const double temperature = scenario.gas.temperature.cgs();
    const auto* const fitted = std::get_if<RecombinationCase>(&physics.recombination);
    Coefficients result{.cells = grid.cells,
                        .dx = grid.dx(),

                        .depth = bandDepth(scenario, groups.wavelengths.size()),
                        .scheme = scenario.solver.scheme,
                        .helium = scenario.gas.helium,
                        .crossingTime = travel == LightTravel::FirstOrder ? grid.dx() / lightSpeedOf(scenario) : 0,
                        .collisions = physics.collisionalIonisation ? 1.0 : 0.0,
                        .fixedRates = ratesAt(fitted != nullptr ? *fitted : RecombinationCase::B, temperature)};
    result.fixedRates[0].recombination = recombinationCoefficient(scenario, temperature);
    if (physics.heating && fitted != nullptr) {
        result.rateTable = rateTable(*fitted).data();
    }
    for (const double wavelength : groups.wavelengths) {
        GroupCoefficients& group = result.groups.emplace_back();
        for (const Absorber absorber : absorbers) {
            const auto s = static_cast<std::size_t>(absorber);
            group.crossSection.at(s) = crossSectionOf(scenario, absorber, wavelength);
            group.heat.at(s) = group.crossSection.at(s) * (photonEnergyEv(wavelength) - thresholdEv(absorber)) *
                               constants::electronVolt;
        }
        group.sourceFunction = wavelength == constants::thresholdWavelength ? physics.sourceFunction.cgs() : 0;
    }
    return result;
}

GasState initialGas(const Scenario& scenario, const Coefficients& coefficients) {
    const Grid grid = Grid::of(scenario);
    const int margin = coefficients.depth - 1;
    const auto filled = [&](double value) { return CellValues(grid.cells + 2 * margin, value); };
    GasState gas{.density = filled(0),
                 .volume = filled(0),
                 .inverseArea = filled(0),
                 .neutral = filled(1 - scenario.gas.ionisedFraction),
                 .heliumI = filled(1),
                 .heliumII = filled(0),
                 .heliumIII = filled(0),
                 .temperature = filled(scenario.gas.temperature.cgs())};
    gas.drift.fill(filled(0));
    gas.nextDrift = gas.drift;
    for (int cell = 0; cell < grid.cells; ++cell) {
        const double area = geometryOf(scenario).meanArea(grid.spanOf(cell));
        gas.density[margin + cell] = densityByVolume(scenario, grid.spanOf(cell));
        gas.volume[margin + cell] = area * grid.dx();
        gas.inverseArea[margin + cell] = 1 / area;
    }
    if (coefficients.crossingTime > 0) {
        gas.ownLight.assign(coefficients.groups.size(), filled(0));
        gas.facingLight = gas.ownLight;
    }
    return gas;
}

void mirror(GasState& gas) {
    gas.mirrored = !gas.mirrored;
    for (CellValues* values : {&gas.density, &gas.volume, &gas.inverseArea, &gas.neutral, &gas.heliumI, &gas.heliumII,
                               &gas.heliumIII, &gas.temperature}) {
        std::ranges::reverse(*values);
    }
    std::swap(gas.ownLight, gas.facingLight);
    std::ranges::for_each(gas.drift, std::ranges::reverse);
    std::ranges::for_each(gas.nextDrift, std::ranges::reverse);
    std::ranges::for_each(gas.ownLight, std::ranges::reverse);
    std::ranges::for_each(gas.facingLight, std::ranges::reverse);
}

std::vector<Injection> injectionsOf(const Scenario& scenario, const WavelengthGroups& groups, Stream stream,
                                    std::span<const double> times, int depth) {
    const Grid grid = Grid::of(scenario);
    const bool rightward = stream == Stream::Rightward;
    std::vector<Injection> injections;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const Source& source = scenario.sources[i];
        const double share = shareTowards(scenario, source, rightward ? Edge::Right : Edge::Left);
        const auto face = static_cast<int>(std::lround(positionOf(scenario, source) / grid.dx()));
        Injection injection{rightward ? face : grid.cells - face, groups.shares[i], LaneValues(depth)};
        for (int step = 0; share > 0 && step + 1 < std::ssize(times); ++step) {
            const Interval span{times[step], times[step + 1]};
            injection.brightness[depth - 1 - step] = share * meanBrightness(scenario, source, span);
        }
        if (std::ranges::max(injection.brightness) > 0) {
            injections.push_back(std::move(injection));
        }
    }
    return injections;
}

} // namespace ionfront
