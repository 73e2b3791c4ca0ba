#include "core/editing/universe_notices.h"

#include "core/base/numbers.h"
#include "core/editing/edits.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/stars.h"

namespace ionfront {

namespace {

/// Returns the mean mass of all matter in a cube of this side, in solar masses.
double massInCube(const Scenario& scenario, double side) {
    const CosmicParameters universe = universeOf(scenario.cosmology);
    return universe.matter * universe.criticalDensity() * std::pow(comovingMegaparsecs(scenario, side), 3);
}

double massOfACell(const Scenario& scenario) {
    return massInCube(scenario, scenario.length() / scenario.domain.cells);
}

} // namespace

std::optional<Notice> collapsedStructure(const Scenario& scenario) {
    if (!hasStructure(scenario)) {
        return std::nullopt;
    }
    const Haloes ofOneCell(universeOf(scenario.cosmology), massOfACell(scenario));
    const double redshift = structureRedshiftOf(scenario);
    if (ofOneCell.sigma() * ofOneCell.growth().factorAt(redshift) <= 1) {
        return std::nullopt;
    }
    return Notice{
        "By z = " + prettyNumber(redshift) +
        ", structures as small as these cells have collapsed. Here their gas flies on, so the knots are smeared out."};
}

std::optional<Notice> haloesHeavierThanCells(const Scenario& scenario) {
    for (const Source& source : scenario.sources) {
        if (followsHaloes(scenario, source) && source.minimumMass > massOfACell(scenario)) {
            return Notice{"A cell holds " + prettyNumber(massOfACell(scenario), 2) +
                          " solar masses, less than the lightest halo. The stars form at the right rate, but only "
                          "roughly in the right places."};
        }
    }
    return std::nullopt;
}

std::optional<Notice> tooFewHaloes(const Scenario& scenario) {
    constexpr double enough = 100;
    for (const Source& source : scenario.sources) {
        if (followsHaloes(scenario, source)) {
            const double share = Haloes(universeOf(scenario.cosmology), source.minimumMass)
                                     .shareAt(scenario.expansion().redshiftAt(scenario.duration()));
            if (share * massInCube(scenario, scenario.length()) < enough * source.minimumMass) {
                return Notice{"A box of this size would hold fewer than " + prettyNumber(enough) +
                              " such haloes. Their light is spread smoothly here, so the bubbles are not real."};
            }
        }
    }
    return std::nullopt;
}

std::optional<Notice> gasUnlikeTheUniverse(const Scenario& scenario) {
    const double multiple =
        formsStars(scenario)
            ? typicalDensity(scenario) / cosmicDensity(scenario.cosmology, scenario.expansion().redshiftAt(0))
            : 1;
    if (Interval{0.85, 1.15}.contains(multiple)) {
        return std::nullopt;
    }
    const Scenario mean = withValue(scenario, addressOf("gas.ambient"), Quantity{1, Unit::MeanDensity});
    const bool mends = scenario.gas.clumps.empty() && scenario.gas.table.empty() && scenario.gas.cube.empty();
    return Notice{"The gas has " + prettyNumber(multiple, 2) +
                      " times the mean density, but its stars are those of the mean. So its history and its 21 cm "
                      "signal are not those of the universe.",
                  mends ? "Use the mean density" : "", mean};
}

std::optional<Notice> starsOutOfReach(const Scenario& scenario) {
    const std::optional<Quantity> path = scenario.physics.meanFreePath;
    if (!formsStars(scenario) || !geometryOf(scenario).isLine() || !path || path->cgs() > 5 * scenario.length()) {
        return std::nullopt;
    }
    return Notice{"All the stars of this " + std::string(geometryOf(scenario).words.name) +
                  " shine from one place, so the mean free path delays its history the more the larger it is. In a "
                  "volume they are spread out."};
}

std::optional<Notice> startsUnlikeTheDawn(const Scenario& scenario) {
    if (!xRaysActOnCells(scenario)) {
        return std::nullopt;
    }
    const double wanted = dawnOf(scenario)->at(scenario.expansion().redshiftAt(0)).temperature;
    if (relativeChange(scenario.gas.temperature.cgs(), wanted) < 0.1) {
        return std::nullopt;
    }
    const Quantity temperature = Quantity::rounded(wanted, Unit::Kelvin);
    return Notice{"The gas starts at " + prettyText(scenario.gas.temperature) +
                      ", but the gas between the bubbles has " + prettyText(temperature) +
                      " then. The 21 cm line follows the first.",
                  "Use " + prettyText(temperature), withValue(scenario, addressOf("gas.temperature"), temperature)};
}

std::optional<Notice> xRaysIoniseMuch(const Scenario& scenario, double time) {
    constexpr double negligible = 0.02;
    if (!hasDawn(scenario) || xRaysActOnCells(scenario)) {
        return std::nullopt;
    }
    const double redshift = scenario.expansion().redshiftAt(time);
    const double ionised = dawnOf(scenario)->at(redshift).ionised;
    if (ionised <= negligible) {
        return std::nullopt;
    }
    return Notice{"By z = " + prettyNumber(redshift, 2) + " X-rays have ionised " + prettyNumber(100 * ionised, 2) +
                  " % of the gas between the bubbles. The 21 cm line counts that, but without heating the neutral "
                  "fraction and the Thomson depth do not."};
}

} // namespace ionfront
