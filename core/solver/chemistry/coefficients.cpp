#include "core/solver/chemistry/coefficients.h"

#include "core/physics/constants.h"
#include "core/physics/photoelectrons.h"
#include "core/scenario/stars.h"

#include <cmath>

namespace ionfront {

namespace {

/// He II's Lyman α has this energy, in eV.
constexpr double heliumLymanAlphaEv = 40.8;

HeliumPhotonCoefficients heliumPhotonsOf(const Scenario& scenario) {
    HeliumPhotonCoefficients result{scenario.gas.clumping, heliumPhotonRatesAt(scenario.gas.temperature.cgs()),
                                    scenario.physics.heating ? heliumPhotonTable().data() : nullptr};
    const std::array energies{thresholdEv(Absorber::HeI), heliumLymanAlphaEv, thresholdEv(Absorber::HeII)};
    for (std::size_t i = 0; i < energies.size(); ++i) {
        std::ranges::transform(absorbers, result.crossSections.at(i).begin(),
                               [&](Absorber absorber) { return vernerCrossSection(absorber, energies.at(i)); });
    }
    return result;
}

} // namespace

Coefficients coefficientsOf(const Scenario& scenario, const WavelengthGroups& groups) {
    const Physics& physics = scenario.physics;
    const double temperature = scenario.gas.temperature.cgs();
    const auto* const fitted = std::get_if<RecombinationCase>(&physics.recombination);
    Coefficients result{
        .dx = scenario.length() / scenario.domain.cells,
        .scheme = scenario.solver.scheme,
        .helium = scenario.gas.helium,
        .collisions = physics.collisionalIonisation,
        .fixedRates = ratesAt(fitted != nullptr ? *fitted : RecombinationCase::B, temperature, scenario.gas.clumping),
        .expands = scenario.expands(),
        .background = backgroundRates(scenario),
        .dawn = xRaysActOnCells(scenario) ? dawnOf(scenario) : nullptr,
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
            group.slowForIons.at(s) = hydrogenFit.slownessAt(excess);
            group.slowForHeat.at(s) = heatFit.slownessAt(excess);
        }
        group.unresolvedDepth = unresolvedOpacity(scenario, wavelength) * result.dx;
        group.sourceFunction = wavelength == constants::thresholdWavelength ? physics.sourceFunction.cgs() : 0;
    }
    return result;
}

void setSteps(Coefficients& coefficients, const Expansion& expansion, std::span<const double> times) {
    ExpansionCoefficients& cosmic = coefficients.expansion;
    for (LaneValues* const values :
         {&coefficients.dt, &coefficients.delay, &cosmic.spreading, &cosmic.scale, &cosmic.dilution, &cosmic.adiabatic,
          &cosmic.compton, &cosmic.backgroundTemperature, &cosmic.xRayIonisations, &cosmic.xRayHeat}) {
        values->resize(coefficients.depth);
    }
    for (int lane = 0; lane < coefficients.depth; ++lane) {
        const std::size_t step = std::min<std::size_t>(coefficients.depth - 1 - lane, times.size() - 2);
        const Interval span{times[step], times[step + 1]};
        coefficients.dt[lane] = span.size();
        cosmic.scale[lane] = coefficients.crossingTime > 0 ? 1 / expansion.meanPower(span, -1) : 1;
        coefficients.delay[lane] = coefficients.crossingTime * cosmic.scale[lane] / span.size();
        cosmic.spreading[lane] = expansion.meanPower(span, -2);
        cosmic.dilution[lane] = expansion.meanPower(span, -3);
        if (expansion.expands()) {
            const double redshift = expansion.redshiftAt(span.middle());
            cosmic.adiabatic[lane] = 2 * std::log(expansion.scaleAt(span.to) / expansion.scaleAt(span.from));
            cosmic.compton[lane] = comptonCooling(redshift) * span.size() / (1.5 * constants::boltzmann);
            cosmic.backgroundTemperature[lane] = backgroundTemperature(redshift);
        }
        if (coefficients.dawn) {
            const XRayDose dose =
                coefficients.dawn->doseBetween(expansion.redshiftAt(span.from), expansion.redshiftAt(span.to));
            cosmic.xRayIonisations[lane] = dose.ionisations;
            cosmic.xRayHeat[lane] = dose.heat;
        }
    }
}

} // namespace ionfront
