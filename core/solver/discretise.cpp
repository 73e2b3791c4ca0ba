#include "core/solver/discretise.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

bool hasTwoStreams(const Scenario& scenario) {
    return !litSide(scenario) && !staysDark(scenario);
}

/// Light equations need several vectors side by side to keep the processor busy. Few steps need less memory, waste less
/// on their slanted ends, and let two streams settle sooner.
int partDepthOf(const Scenario& scenario, std::size_t groups) {
    if (scenario.hasHelium() || scenario.physics.heating || groups > 4 || scenario.domain.cells * groups > 100'000) {
        return 8;
    }
    return hasTwoStreams(scenario) || scenario.domain.cells > 30'000 ? 16 : 32;
}

/// So many threads can share a band. It goes by the scenario alone, so that results do not depend on the machine's
/// cores.
int partsOf(const Scenario& scenario, std::size_t groups, int partDepth) {
    constexpr double mostValues = 8e6;
    const int cells = scenario.domain.cells;
    const double arrays = 3 + (scenario.physics.heating ? 1 : 0) + (scenario.hasHelium() ? 3 : 0) +
                          static_cast<double>(groups - 1) / 4 * (hasTwoStreams(scenario) ? 4 : 1);
    const int byMemory = static_cast<int>(mostValues / (arrays * cells * partDepth));
    const int byCells = cells / (partDepth == 32 ? 512 : 64); // each part trails the one before it
    const int shortSteps = scenario.solver.scheme == Scheme::Exponential ? cells : 0; // about one for each cell crossed
    const int bySteps = (scenario.domain.steps + shortSteps) / (32 * partDepth);
    const int most = hasTwoStreams(scenario) ? 2 : cells < 1000 ? 2 : partDepth == 8 && cells >= 4000 ? 8 : 4;
    return static_cast<int>(
        std::bit_floor(static_cast<unsigned>(std::clamp(std::min({byMemory, byCells, bySteps}), 1, most))));
}

HeliumPhotonCoefficients heliumPhotonsOf(const Scenario& scenario) {
    HeliumPhotonCoefficients result{scenario.gas.clumping, heliumPhotonRatesAt(scenario.gas.temperature.cgs()),
                                    scenario.physics.heating ? heliumPhotonTable().data() : nullptr};
    const std::array energies{thresholdEv(Absorber::HeI), 40.8, thresholdEv(Absorber::HeII)};
    for (std::size_t i = 0; i < energies.size(); ++i) {
        std::ranges::transform(absorbers, result.crossSections.at(i).begin(),
                               [&](Absorber absorber) { return vernerCrossSection(absorber, energies.at(i)); });
    }
    return result;
}

} // namespace

Coefficients coefficientsOf(const Scenario& scenario, const WavelengthGroups& groups, LightTravel travel) {
    const Grid grid = Grid::of(scenario);
    const Physics& physics = scenario.physics;
    const double temperature = scenario.gas.temperature.cgs();
    const auto* const fitted = std::get_if<RecombinationCase>(&physics.recombination);
    const int partDepth = partDepthOf(scenario, groups.wavelengths.size());
    Coefficients result{
        .cells = grid.cells,
        .dx = grid.dx(),
        .depth = partDepth * partsOf(scenario, groups.wavelengths.size(), partDepth),
        .partDepth = partDepth,
        .scheme = scenario.solver.scheme,
        .helium = scenario.gas.helium,
        .crossingTime = travel == LightTravel::FirstOrder ? grid.dx() / lightSpeedOf(scenario) : 0,
        .collisions = physics.collisionalIonisation ? 1.0 : 0.0,
        .fixedRates = ratesAt(fitted != nullptr ? *fitted : RecombinationCase::B, temperature, scenario.gas.clumping),
        .expands = scenario.expands(),
        .background = backgroundRates(scenario),
        .secondaries = physics.secondaryIonisation};
    result.fixedRates[0].recombination = recombinationCoefficient(scenario, temperature);
    if (physics.heating && fitted != nullptr) {
        result.rateTable = rateTable(*fitted, scenario.gas.clumping);
    }
    if (physics.heliumPhotons) {
        result.heliumPhotons = heliumPhotonsOf(scenario);
    }
    for (const double wavelength : groups.wavelengths) {
        GroupCoefficients& group = result.groups.emplace_back();
        for (const Absorber absorber : absorbers) {
            const auto s = static_cast<std::size_t>(absorber);
            group.crossSection.at(s) = crossSectionOf(scenario, absorber, wavelength);
            const double excess = photonEnergyEv(wavelength) - thresholdEv(absorber);
            group.heat.at(s) = group.crossSection.at(s) * excess * constants::electronVolt;
            group.slowForIons.at(s) = excess >= 28 ? std::pow(28 / excess, 0.4) : 0;
            group.slowForHeat.at(s) = excess >= 11 ? std::pow(11 / excess, 0.7) : 0;
        }
        group.sourceFunction = wavelength == constants::thresholdWavelength ? physics.sourceFunction.cgs() : 0;
    }
    return result;
}

void setSteps(Coefficients& coefficients, const Expansion& expansion, std::span<const double> times) {
    ExpansionCoefficients& cosmic = coefficients.expansion;
    for (LaneValues* const values : {&coefficients.dt, &coefficients.delay, &cosmic.spreading, &cosmic.dilution,
                                     &cosmic.adiabatic, &cosmic.compton, &cosmic.backgroundTemperature}) {
        values->resize(coefficients.depth);
    }
    for (int lane = 0; lane < coefficients.depth; ++lane) {
        const std::size_t step = std::min<std::size_t>(coefficients.depth - 1 - lane, times.size() - 2);
        const Interval span{times[step], times[step + 1]};
        coefficients.dt[lane] = span.size();
        coefficients.delay[lane] = coefficients.crossingTime / span.size();
        cosmic.spreading[lane] = expansion.meanPower(span, -2);
        cosmic.dilution[lane] = expansion.meanPower(span, -3);
        if (expansion.expands()) {
            const double redshift = expansion.redshiftAt(span.middle());
            cosmic.adiabatic[lane] = 2 * std::log(expansion.scaleAt(span.to) / expansion.scaleAt(span.from));
            cosmic.compton[lane] = comptonCooling(redshift) * span.size() / (1.5 * constants::boltzmann);
            cosmic.backgroundTemperature[lane] = backgroundTemperature(redshift);
        }
    }
}

GasState initialGas(const Scenario& scenario, const Coefficients& coefficients) {
    const Grid grid = Grid::of(scenario);
    const int margin = coefficients.depth - 1;
    const auto filled = [&](double value) { return CellValues(grid.cells + 2 * margin, value); };
    const auto atStart = [&](Recorded what) {
        CellValues values = filled(initialValue(scenario, what, grid.spanOf(0)));
        for (int cell = 1; what == Recorded::Temperature && cell < grid.cells; ++cell) {
            values[margin + cell] = initialValue(scenario, what, grid.spanOf(cell));
        }
        return values;
    };
    GasState gas{.density = filled(0),
                 .volume = filled(0),
                 .inverseArea = filled(0),
                 .neutral = atStart(Recorded::NeutralFraction)};
    if (scenario.hasHelium()) {
        gas.heliumI = atStart(Recorded::HeliumI);
        gas.heliumII = atStart(Recorded::HeliumII);
        gas.heliumIII = atStart(Recorded::HeliumIII);
    }
    if (scenario.physics.heating) {
        gas.temperature = atStart(Recorded::Temperature);
    }
    std::fill_n(gas.drift.begin(), (scenario.hasHelium() ? 3 : 1) + (scenario.physics.heating ? 1 : 0), filled(0));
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
    const Expansion expansion = scenario.expansion();
    const bool rightward = stream == Stream::Rightward;
    std::vector<Injection> injections;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const Source& source = scenario.sources[i];
        const double share = shareTowards(scenario, source, rightward ? Edge::Right : Edge::Left);
        const auto face = static_cast<int>(std::lround(positionOf(scenario, source) / grid.dx()));
        Injection injection{rightward ? face : grid.cells - face, groups.shares[i], LaneValues(depth)};
        for (int step = 0; share > 0 && step + 1 < std::ssize(times); ++step) {
            const Interval span{times[step], times[step + 1]};
            injection.brightness[depth - 1 - step] = share * meanBrightness(scenario, source, span) /
                                                     expansion.meanPower(span, -geometryOf(scenario).brightnessSpreads);
        }
        if (std::ranges::max(injection.brightness) > 0) {
            injections.push_back(std::move(injection));
        }
    }
    return injections;
}

} // namespace ionfront
