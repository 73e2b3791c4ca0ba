#include "core/scenario/cosmology.h"

#include "core/base/limits.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/place.h"
#include "core/scenario/stars.h"

#include <cmath>

namespace ionfront {
namespace {

/// Sets the brightness and the light curve of a source that stands for all the stars that form in the domain's comoving
/// volume.
void resolveStarFormation(const Scenario& scenario, Source& source) {
    constexpr int pieces = 400;
    const GeometryInfo& geometry = beamOf(scenario, source);
    const Expansion expansion = scenario.expansion();
    const double area =
        geometry.hasDepth() ? std::pow(scenario.length(), 2) : geometry.meanArea({0, scenario.length()});
    const double volume = area * scenario.length() * std::pow(1 + expansion.redshiftAt(0), 3);
    const double end = std::min(scenario.duration(), expansion.timeOf(limits::latestRedshift));
    const StarFormationRate stars(scenario, source);
    std::vector<Point> curve;
    for (int i = 0; i <= pieces; ++i) {
        const double time = end * i / pieces;
        curve.push_back(
            {time / constants::megayear, volume * stars.photonsAt(expansion.redshiftAt(time)) /
                                             std::pow(expansion.scaleAt(time), geometry.brightnessSpreads)});
    }
    const double peak = std::ranges::max(curve, {}, &Point::y).y;
    std::ranges::for_each(curve, [peak](Point& point) { point.y = peak > 0 ? point.y / peak : 0; });
    source.starFormationCurve = Table(std::move(curve));
    source.*geometry.brightness = Quantity::fromCgs(source.escapeFraction * peak, (Source{}.*geometry.brightness).unit);
}

/// Returns the photons per second that a catalogue gives at a factor of 1. Haloes then give one photon for each of
/// their baryons every 10 Myr.
double rateOfCatalogue(const Cosmology& cosmology, const SourceCatalogue& catalogue) {
    const double perH = catalogue.weight == SourceCatalogue::Weight::MassPerH ? 100 / cosmology.hubble.number : 1;
    const double baryons = perH * constants::solarMass * cosmology.baryons / cosmology.matter / constants::hydrogenMass;
    return catalogue.totalRate() * (catalogue.listsHaloes() ? baryons / (10 * constants::megayear) : 1);
}

} // namespace

double cosmicDensity(const Cosmology& cosmology, double redshift) {
    return meanDensityToday(cosmology.hubble.cgs(), cosmology.baryons) * std::pow(1 + redshift, 3);
}

std::vector<Quantity*> lengthsAndDensities(Scenario& scenario) {
    std::vector<Quantity*> all{&scenario.domain.length, &scenario.gas.ambient};
    const auto addIfGiven = [&all](std::optional<Quantity>& length) {
        if (length) {
            all.push_back(&*length);
        }
    };
    addIfGiven(scenario.domain.height);
    addIfGiven(scenario.physics.meanFreePath);
    if (!scenario.gas.cube.empty()) {
        all.push_back(&scenario.gas.cubeUnit);
    }
    if (!scenario.gas.table.empty()) {
        all.push_back(&scenario.gas.tableLengthUnit);
        addIfGiven(scenario.gas.tableUnit);
    }
    if (!geometryOf(scenario).isLine()) {
        all.insert(all.end(), {&scenario.gas.webScale, &scenario.gas.planeUnit});
    }
    for (Clump& clump : scenario.gas.clumps) {
        all.insert(all.end(), {&clump.peak, &clump.centre, &clump.width});
        addIfGiven(clump.y);
        addIfGiven(clump.z);
    }
    for (Source& source : scenario.sources) {
        addIfGiven(source.y);
        addIfGiven(source.z);
        if (!source.catalogue.empty()) {
            addIfGiven(source.catalogueUnit);
        }
        if (auto* const inside = std::get_if<Quantity>(&source.position)) {
            all.push_back(inside);
        }
    }
    return all;
}

Quantity resolved(const Scenario& scenario, Quantity quantity) {
    const Cosmology& cosmology = scenario.cosmology;
    const double redshift = cosmology.redshift.value_or(Quantity{}).number;
    const double perH = quantity.unit == Unit::ComovingMegaparsecPerH || quantity.unit == Unit::ComovingKiloparsecPerH
                            ? 100 / cosmology.hubble.number
                            : 1;
    quantity.factor = !followsRedshift(quantity.unit)      ? 1
                      : quantity.unit == Unit::MeanDensity ? cosmicDensity(cosmology, redshift)
                                                           : perH / (1 + redshift);
    return quantity;
}

double comovingMegaparsecs(const Scenario& scenario, double length) {
    return length * (1 + scenario.expansion().redshiftAt(0)) / constants::megaparsec;
}

bool hasStructure(const Scenario& scenario) {
    return scenario.gas.structureRedshift && scenario.expands() && geometryOf(scenario).hasDepth();
}

double structureRedshiftOf(const Scenario& scenario) {
    return hasStructure(scenario) ? scenario.gas.structureRedshift.value_or(Quantity{}).number
                                  : scenario.expansion().redshiftAt(0);
}

bool standsForTheUniverse(const Scenario& scenario) {
    const auto isMany = [&scenario](const Source& source) {
        return source.starFormation != StarFormation::None || usesCatalogue(scenario, source);
    };
    return std::ranges::any_of(scenario.sources, isMany) || isPeriodic(scenario) || hasStructure(scenario) ||
           (!geometryOf(scenario).isLine() && (scenario.gas.webContrast > 0 || scenario.sources.size() > 1));
}

void resolve(Scenario& scenario) {
    Gas& gas = scenario.gas;
    if (gas.table.empty()) { // A profile that the user draws then follows the redshift as the rest of the gas does.
        gas.tableLengthUnit = followsRedshift(scenario.domain.length.unit)
                                  ? resolved(scenario, {1, scenario.domain.length.unit})
                                  : Gas().tableLengthUnit;
        gas.tableUnit = followsRedshift(gas.ambient.unit) ? resolved(scenario, {1, gas.ambient.unit}) : Gas().tableUnit;
    }
    if (gas.adiabatic && scenario.expands()) {
        gas.temperature = {std::max(adiabaticTemperature(scenario.cosmology.redshift->number), constants::coldestGas),
                           Unit::Kelvin};
    }
    for (Quantity* const quantity : lengthsAndDensities(scenario)) {
        *quantity = resolved(scenario, *quantity);
    }
    const Cosmology& cosmology = scenario.cosmology;
    if (scenario.expands() && cosmology.endRedshift && cosmology.endRedshift->number < cosmology.redshift->number) {
        scenario.domain.duration =
            Quantity::fromCgs(scenario.expansion().timeOf(cosmology.endRedshift->number), Unit::Megayear);
    }
    for (Source& source : scenario.sources) {
        source.starFormationCurve = {};
        if (usesCatalogue(scenario, source)) {
            source.rate = {source.catalogueFactor * rateOfCatalogue(cosmology, source.catalogue), Unit::PerSecond};
        }
        if (scenario.expands() && geometryOf(scenario).hasVolume && source.starFormation != StarFormation::None) {
            resolveStarFormation(scenario, source);
        }
    }
}

} // namespace ionfront
