#include "core/editing/gas_notices.h"

#include "core/base/numbers.h"
#include "core/editing/edits.h"
#include "core/parameters/validation.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density_table.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"
#include "core/scenario/stars.h"

#include <cmath>

namespace ionfront {

namespace {

/// Returns whether a spectrum has only lines within 0.5 eV above the threshold, or softer. Each freed electron must
/// bring about 1 eV to keep the gas at some thousands of kelvin.
bool barelyHeats(const Spectrum& spectrum) {
    const auto isSoft = [](Quantity line) {
        return constants::electronVoltCentimetres / line.cgs() < thresholdEv(Absorber::HI) + 0.5;
    };
    return spectrum.kind == SpectrumKind::Lines && std::ranges::all_of(spectrum.wavelengths, isSoft);
}

/// Returns the optical depth with which gas of this density and size meets the UV background. Gas that is larger than
/// its Jeans length is taken in pieces of that size (Schaye 2001, ApJ 559, 507), since the background's sources lie
/// among them.
double shieldingDepth(const Scenario& scenario, double density, double size) {
    constexpr double jeansLengthAtUnitDensity = 0.52 * constants::kiloparsec; // This holds at 10⁴ K.
    const double recombinations = ionisedGasRecombination(scenario) * density;
    const double inBalance = recombinations / (recombinations + scenario.physics.background.cgs());
    return thresholdCrossSection(scenario) * std::max(inBalance, 1 - scenario.gas.ionisedFraction) *
           std::min(density * size, jeansLengthAtUnitDensity * std::sqrt(density));
}

} // namespace

std::optional<Notice> noHeat(const Scenario& scenario) {
    if (!scenario.physics.heating || staysDark(scenario) ||
        !std::ranges::all_of(scenario.sources, barelyHeats, &Source::spectrum)) {
        return std::nullopt;
    }
    Scenario hot = scenario;
    for (Source& source : hot.sources) {
        source.spectrum.kind = SpectrumKind::BlackBody;
        source.spectrum.temperature = {5e4, Unit::Kelvin};
    }
    hot.domain.cells = std::min(hot.domain.cells, mostCells(hot));
    return Notice{"Photons at the threshold bring no heat, so the gas cools far below that of a real nebula.",
                  "Use a hot star", hot};
}

std::optional<Notice> coldIons(const Scenario& scenario) {
    constexpr double nebula = 1e4;
    const Quantity temperature = scenario.gas.temperature;
    if (std::holds_alternative<Quantity>(scenario.physics.recombination) || temperature.cgs() >= nebula / 2) {
        return std::nullopt;
    }
    const auto at = [&scenario](double kelvin) {
        return withValue(scenario, addressOf("gas.temperature"), Quantity{kelvin, Unit::Kelvin});
    };
    // Light heats gas only by ionising it, so gas that starts ionised stays cold for a recombination time.
    if (scenario.gas.ionisedFraction >= 0.1 && (scenario.physics.heating || staysDark(scenario))) {
        return Notice{"The gas starts ionised but at " + prettyText(temperature) +
                          ". The light that ionised it would have left it near 2×10⁴ K, where it recombines " +
                          prettyNumber(recombinationCoefficient(scenario, temperature.cgs()) /
                                           recombinationCoefficient(scenario, 2 * nebula),
                                       2) +
                          " times more slowly.",
                      "Use 2×10⁴ K", at(2 * nebula)};
    }
    if (scenario.physics.heating || staysDark(scenario)) {
        return std::nullopt;
    }
    const Scenario warm = at(nebula);
    return Notice{"Without heating, ionised gas stays at " + prettyText(temperature) + ", and recombines " +
                      prettyNumber(ionisedGasRecombination(scenario) / ionisedGasRecombination(warm), 2) +
                      " times as fast as in a real nebula.",
                  "Use 10⁴ K", warm};
}

std::optional<Notice> colderThanTheUniverse(const Scenario& scenario) {
    const double floor = scenario.expands() ? adiabaticTemperature(scenario.cosmology.redshift->number) : 0;
    if (scenario.gas.temperature.cgs() >= 0.97 * floor) {
        return std::nullopt;
    }
    return Notice{"At z = " + prettyNumber(scenario.cosmology.redshift->number) + " even unheated gas has " +
                      prettyNumber(floor) + " K. At " + prettyText(scenario.gas.temperature) +
                      " it absorbs more at 21 cm than standard cosmology allows.",
                  "Use " + prettyNumber(floor) + " K", withValue(scenario, addressOf("gas.temperature"), Choice{})};
}

std::optional<Notice> starsBeforeTheStart(const Scenario& scenario) {
    constexpr double earliest = 30;
    constexpr int pieces = 100;
    if (!scenario.expands()) {
        return std::nullopt;
    }
    const Interval redshifts{scenario.cosmology.redshift->number, earliest};
    double photons = 0;
    for (const Source& source : scenario.sources) {
        const StarFormationRate stars(scenario, source);
        for (int i = 0; source.starFormation != StarFormation::None && redshifts.size() > 0 && i < pieces; ++i) {
            const double redshift = redshifts.at((i + 0.5) / pieces);
            const double seconds =
                redshifts.size() / pieces / ((1 + redshift) * scenario.expansion().hubbleAt(redshift));
            photons += source.escapeFraction * stars.photonsAt(redshift) * seconds;
        }
    }
    const double perAtom = photons / cosmicDensity(scenario.cosmology, 0);
    if (perAtom < 0.05) {
        return std::nullopt;
    }
    const Scenario earlier = withValue(scenario, addressOf("cosmology.redshift"), Quantity{earliest});
    return Notice{"The run leaves out the stars before z = " + prettyNumber(redshifts.from) + ", which have given " +
                      prettyNumber(perAtom, 2) +
                      " photons for each atom. So the history is late, and the Thomson depth too small.",
                  scenario.cosmology.endRedshift ? "Start at z = 30" : "", earlier};
}

std::optional<Notice> couplingBeforeTheStars(const Scenario& scenario) {
    constexpr double firstStars = 35;
    if (!scenario.expands() || scenario.cosmology.redshift->number <= firstStars ||
        scenario.cosmology.lymanAlphaCoupling || hasDawn(scenario) ||
        scenario.gas.temperature.cgs() > backgroundTemperature(scenario.cosmology.redshift->number)) {
        return std::nullopt;
    }
    return Notice{"Above z = 35 there is no starlight to tie the 21 cm line to the gas, yet its coupling is taken to "
                  "be complete.",
                  "Use collisions alone",
                  withValue(scenario, addressOf("cosmology.lyman_alpha_coupling"), Quantity{0})};
}

std::optional<Notice> noElectronsLeftOver(const Scenario& scenario) {
    constexpr double leftOver = 2e-4;
    if (!scenario.expands() || scenario.cosmology.redshift->number <= 30 || !scenario.physics.heating ||
        scenario.gas.ionisedFraction >= leftOver / 2) {
        return std::nullopt;
    }
    return Notice{"This early, the few electrons left over from recombination still carry heat from the microwave "
                  "background to the gas. Without them it cools too fast.",
                  "Start 0.02 % ionised", withValue(scenario, addressOf("gas.ionised_fraction"), Quantity{leftOver})};
}

std::optional<Notice> backgroundInShieldedGas(const Scenario& scenario) {
    const Gas& gas = scenario.gas;
    if (scenario.physics.background.number == 0) {
        return std::nullopt;
    }
    // The knots of a web lie about two standard deviations above the mean.
    const double knots = gas.ambient.cgs() * std::expm1(gas.webContrast * (2 - gas.webContrast / 2));
    const double densest =
        DensityTable(gas).largest() + (geometryOf(scenario).isLine() ? 0 : knots + importedDensities(scenario).largest);
    double depth = shieldingDepth(scenario, densest, scenario.length() / 2);
    for (const Clump& clump : gas.clumps) {
        depth = std::max(depth, shieldingDepth(scenario, clump.peak.cgs(), clump.width.cgs()));
    }
    if (depth < 1) {
        return std::nullopt;
    }
    return Notice{"Gas of optical depth " + prettyNumber(depth, 2) +
                  " would shield itself from the UV background. Here the background reaches every atom, so the gas is "
                  "ionised too much or too soon."};
}

} // namespace ionfront
