#include "core/simulations/simulation_scenario.h"

#include "core/base/numbers.h"
#include "core/parameters/validation.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"

namespace ionfront {
namespace {

/// Reionisation takes a few photons for each atom, since the dense gas recombines.
constexpr double photonsPerAtom = 5;

/// Returns the brightness with which a source gives that many photons to the gas in a volume.
double reionisingRate(const Scenario& scenario, double volume) {
    return photonsPerAtom * typicalDensity(scenario) * volume / scenario.duration();
}

} // namespace

void setPlaneFrom(Scenario& scenario, const ImportedPlane& plane) {
    addressOf("gas.plane").set(scenario, plane.matrix);
    if (plane.unit &&
        (scenario.expands() || !followsRedshift(plane.unit->unit) || scenario.gas.planeUnit == Gas().planeUnit)) {
        addressOf("gas.plane_unit").set(scenario, *plane.unit);
    }
}

void setGasFrom(Scenario& scenario, const ImportedCube& imported) {
    const Cube& cube = imported.cube;
    // A plane or a line is saved in the scenario, so it takes in its unit's factor, and keeps the digits of a float.
    const Quantity unit{1, cube.unit.unit};
    const auto shortened = [&cube](float value) { return roundedToDigits(value * cube.unit.number, 7); };
    if (imported.part == CubePart::Whole) {
        addressOf("gas.cube").set(scenario, cube);
    } else if (imported.part == CubePart::Plane) {
        std::vector<double> values(cube.values().size());
        std::ranges::transform(cube.values(), values.begin(), shortened);
        setPlaneFrom(scenario, {Matrix(cube.sides()[0], std::move(values)),
                                imported.meaning.unit ? std::optional(unit) : std::nullopt});
    } else {
        // Each cell is a step, so that the line keeps its column density.
        std::vector<Point> points;
        for (int cell = 0; cell < cube.sides()[0]; ++cell) {
            for (const int face : {cell, cell + 1}) {
                points.push_back({1.0 * face / cube.sides()[0], shortened(cube.values()[cell])});
            }
        }
        addressOf("gas.table").set(scenario, Table(std::move(points)));
        scenario.gas.tableLengthUnit = scenario.domain.length;
        scenario.gas.tableUnit = unit;
    }
    resolve(scenario);
}

Scenario emptyScenarioFor(CubePart part) {
    Scenario scenario;
    scenario.domain.geometry = part == CubePart::Whole   ? Geometry::Volume
                               : part == CubePart::Plane ? Geometry::Slice
                                                         : Geometry::Slab;
    scenario.domain.periodic = part == CubePart::Whole;
    scenario.gas.ambient.number = 0;
    scenario.physics.crossSection = CrossSectionFit::Verner;
    scenario.physics.recombination = RecombinationCase::B;
    return scenario;
}

void prepareToReionise(Scenario& scenario) {
    const GeometryInfo& geometry = geometryOf(scenario);
    Gas& gas = scenario.gas;
    if (geometry.hasDepth()) {
        scenario.domain.cells = gas.cube.empty() ? 48 : std::clamp(std::ranges::max(gas.cube.sides()), 16, 64);
    } else if (!geometry.isLine()) {
        scenario.domain.cells = std::clamp(gas.plane.columns(), 64, 256);
    }
    scenario.domain.steps = geometry.isLine() ? scenario.domain.steps : 60;
    if (scenario.expands()) {
        gas.ambient = {geometry.hasDepth() && gas.cube.empty() ? 1.0 : 0.0, Unit::MeanDensity};
        // The universe grows by a third, as it does from z = 8 to the end of reionisation.
        const double end = roundedToDigits(0.75 * (1 + scenario.cosmology.redshift->number) - 1, 2);
        scenario.cosmology.endRedshift = end > 0 ? std::optional(Quantity{end}) : std::nullopt;
        scenario.domain.duration = {500, Unit::Megayear};
    } else {
        gas.ambient = geometry.hasDepth() && gas.cube.empty() ? Gas().ambient : gas.ambient;
        // The run lasts for about one recombination time of the mean gas.
        const double seconds = 1 / (2.6e-13 * std::clamp(typicalDensity(scenario), 1e-4, 1e6));
        scenario.domain.duration = {roundedToDigits(Quantity::fromCgs(seconds, Unit::Megayear).number, 1),
                                    Unit::Megayear};
    }
    resolve(scenario);
    // Without absorbers, the light in an ionised periodic box would grow without end.
    if (const Quantity measured = resolved(scenario, {20, Unit::ComovingMegaparsec}); geometry.hasDepth()) {
        scenario.physics.meanFreePath =
            scenario.expands() && measured.cgs() < scenario.length() ? measured : scenario.domain.length;
    }
}

std::string setCatalogue(Scenario& scenario, std::size_t source, const SourceCatalogue& catalogue) {
    const bool hadHaloes = source < scenario.sources.size() && scenario.sources[source].catalogue.listsHaloes();
    scenario.sources.resize(std::max(scenario.sources.size(), source + 1));
    addressOf(sectionKey(Section::Source, source) + ".catalogue").set(scenario, catalogue);
    Source& haloes = scenario.sources[source];
    if (!catalogue.listsHaloes()) {
        return "";
    }
    if (const double wanted = reionisingRate(scenario, std::pow(scenario.length(), 3));
        !hadHaloes && haloes.rate.cgs() > 0 && wanted > 0) {
        haloes.catalogueFactor = roundedToDigits(haloes.catalogueFactor * wanted / haloes.rate.cgs(), 2);
        resolve(scenario);
    }
    return "Every 10 Myr a halo gives " + prettyNumber(haloes.catalogueFactor) +
           " photons for each of its baryons; the slider “Photons per baryon” changes that.";
}

std::string addStandInSource(Scenario& scenario) {
    const GeometryInfo& geometry = geometryOf(scenario);
    Source& source = scenario.sources.emplace_back();
    if (geometry.isLine()) {
        source.flux = Quantity::rounded(reionisingRate(scenario, scenario.length()), source.flux.unit);
        return "A source that can ionise the gas shines from the left.";
    }
    const std::vector<double> densities = meshDensities(scenario);
    const Place densest =
        Mesh::of(scenario).placeOf(static_cast<int>(std::ranges::max_element(densities) - densities.begin()));
    for (const Coordinate axis : axesOf(scenario)) {
        setCoordinate(source, axis,
                      scenario.placeUnit().withRounded(std::min(densest[axis], 0.99 * scenario.length())));
    }
    source.rate = Quantity::rounded(reionisingRate(scenario, std::pow(scenario.length(), 3)), source.rate.unit);
    return "With no list of sources, one that can ionise the gas is put at its densest place.";
}

} // namespace ionfront
