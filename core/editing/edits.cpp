#include "core/editing/edits.h"

#include "core/base/numbers.h"
#include "core/editing/cosmic_edits.h"
#include "core/editing/galaxies.h"
#include "core/parameters/validation.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {
namespace {

/// Converts a source's brightness to a new geometry so that the flux at half the length stays the same. A value that is
/// already right to within its rounding is left alone.
void keepFlux(Source& source, const GeometryInfo& beam, const GeometryInfo& before, double length) {
    const double wanted = (source.*before.brightness).cgs() / before.areaAt(length / 2) * beam.areaAt(length / 2);
    if (Quantity& brightness = source.*beam.brightness; relativeChange(brightness.cgs(), wanted) > 0.006) {
        brightness = Quantity::rounded(wanted, brightness.unit);
    }
}

/// Keeps what lies in a slice that is not square in the middle of the cube that it becomes, and the other way round.
void keepCentred(Scenario& scenario, const Scenario& before) {
    const double shift = (scenario.height() - before.height()) / 2;
    const auto move = [&](std::optional<Quantity>& y) {
        if (y && shift != 0 && !geometryOf(before).isLine()) {
            y = y->withRounded(std::clamp(y->cgs() + shift, 0.0, 0.995 * scenario.height()));
        }
    };
    std::ranges::for_each(scenario.gas.clumps, move, &Clump::y);
    std::ranges::for_each(scenario.sources, move, &Source::y);
}

/// Adapts a scenario to its new geometry. A slice or a volume gets a mesh that is quick to solve. The sources of a
/// former sphere move to its middle, and so does a source that only a volume can spread out.
void adaptToGeometry(Scenario& scenario, const Scenario& before) {
    const GeometryInfo& geometry = geometryOf(scenario);
    for (Source& source : scenario.sources) {
        if (!sourcesCanMove(scenario)) {
            source.position = Edge::Left;
        } else if (!geometry.isLine() && (!sourcesCanMove(before) || isSpreadOut(before, source))) {
            source.position = scenario.placeUnit().withRounded(scenario.length() / 2);
        }
    }
    if (!geometry.isLine()) {
        const bool plain = mostGroups(scenario) <= 2 && !scenario.physics.heating && !scenario.hasHelium();
        const int quick = !geometry.hasDepth() ? 129 : plain ? 48 : 32;
        scenario.domain.cells =
            std::min({geometryOf(before).hasDepth() ? quick : scenario.domain.cells, quick, mostCells(scenario)});
        scenario.domain.steps = std::min(scenario.domain.steps, geometry.hasDepth() ? 60 : 100);
        scenario.gas.webScale = scenario.gas.webContrast > 0 ? scenario.gas.webScale
                                                             : scenario.placeUnit().withRounded(scenario.length() / 4);
        keepCentred(scenario, before);
    }
}

/// Lowers the helium fraction that was not edited, so that He II and He III add up to at most 1.
void makeRoomForHelium(Gas& gas, const Gas& before) {
    double& other = gas.heliumII == before.heliumII ? gas.heliumII : gas.heliumIII;
    if (const double excess = gas.heliumII + gas.heliumIII - 1; excess > 1e-12) {
        other = std::max(std::round((other - excess) * 1e12) / 1e12, 0.0);
    }
}

/// Lowers the end redshift when the start redshift is dragged past it.
void keepEndAfterStart(Cosmology& cosmology, const Cosmology& before) {
    if (cosmology.redshift && before.redshift && cosmology.endRedshift == before.endRedshift && before.endRedshift &&
        before.endRedshift->number >= cosmology.redshift->number) {
        const double end = roundedToDigits(0.8 * cosmology.redshift->number, 2);
        cosmology.endRedshift = end > 0 ? std::optional(Quantity{end}) : std::nullopt;
    }
}

void switchOffWhatIsBarred(Scenario& scenario, const Scenario& before) {
    for (const Address& address : addressesIn(scenario)) {
        if (address.relevance(scenario).use == Use::Barred && address.relevance(before).use != Use::Barred) {
            address.set(scenario, switchedOff(*address.parameter));
        }
    }
}

void adaptPlace(const Scenario& scenario, Source& source, const Source& before) {
    if (positionOf(scenario, source) > scenario.length() && source.position == before.position) {
        source.position = scenario.domain.length;
    }
    if (source.y && source.y == before.y && source.y->cgs() > scenario.height()) {
        source.y = scenario.heightAsGiven();
    }
    if (source.z && source.z == before.z && source.z->cgs() > scenario.length()) {
        source.z = scenario.domain.length;
    }
    if (isPeriodic(scenario) && isPlaneWave(scenario, source) && source.position == before.position) {
        source.position = scenario.placeUnit().withRounded(positionOf(scenario, source) / 2 + scenario.length() / 4);
    }
}

/// A cube is stretched over the volume, so a new length must stretch the catalogues too, or their points would leave
/// its knots.
void stretchCatalogues(Scenario& scenario, const Scenario& before) {
    const bool stretched = !scenario.gas.cube.empty() && scenario.domain.length != before.domain.length &&
                           scenario.cosmology == before.cosmology;
    for (Source& source : scenario.sources) {
        if (std::optional<Quantity>& unit = source.catalogueUnit;
            stretched && unit && usesCatalogue(scenario, source)) {
            unit->number = roundedToDigits(unit->number * scenario.length() / before.length(), 12);
        }
    }
}

void adaptSource(const Scenario& scenario, Source& source, const Source& before) {
    adaptPlace(scenario, source, before);
    if (source.spectrum.wavelengths.size() != before.spectrum.wavelengths.size()) {
        source.spectrum.weights.clear();
    }
    if (source.repeat && !before.repeat && !source.off) {
        source.off = Quantity::fromCgs(source.on.cgs() + source.repeat->cgs() / 2, source.on.unit);
    }
    if (!source.off) {
        source.repeat.reset();
    }
}

} // namespace

Scenario withValue(Scenario scenario, const Address& address, const Value& value) {
    const Scenario before = scenario;
    address.set(scenario, value);
    if (scenario.domain.geometry != before.domain.geometry) {
        adaptToGeometry(scenario, before);
    }
    if (scenario.expands() != before.expands()) {
        scenario.expands() ? moveIntoTheUniverse(scenario) : keepProperValues(scenario, before);
    }
    stretchCatalogues(scenario, before);
    makeRoomForHelium(scenario.gas, before.gas);
    keepEndAfterStart(scenario.cosmology, before.cosmology);
    Physics& physics = scenario.physics;
    const bool addsHelium = scenario.hasHelium() && !before.hasHelium();
    if (addsHelium) {
        physics.crossSection = CrossSectionFit::Verner;
    }
    if ((addsHelium || (physics.heating && !before.physics.heating)) &&
        std::holds_alternative<Quantity>(physics.recombination)) {
        physics.recombination = RecombinationCase::B;
    }
    switchOffWhatIsBarred(scenario, before);
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        adaptSource(scenario, scenario.sources[i], before.sources[i]);
        keepFlux(scenario.sources[i], beamOf(scenario, scenario.sources[i]), beamOf(before, before.sources[i]),
                 scenario.length());
    }
    resolve(scenario);
    return scenario;
}

Scenario withTable(Scenario scenario, const Address& address, Table table, const TablePlacing& placing) {
    const bool isDensity = address.section() == Section::Gas;
    if (address.section() == Section::Spectrum) {
        scenario.sources.at(address.item).spectrum.kind = SpectrumKind::Table;
    } else if (placing.fitsDomain) {
        std::vector<Point> points(table.points().begin(), table.points().end());
        std::ranges::for_each(points, [start = points.front().x](Point& point) {
            point.x = start == 0 ? point.x : roundedToDigits(point.x - start, 12);
        });
        scenario.cosmology.endRedshift = isDensity ? scenario.cosmology.endRedshift : std::nullopt;
        const Address extent = addressOf(isDensity ? "domain.length" : "domain.duration");
        const Quantity unit = isDensity ? placing.lengthUnit : Quantity{1, extent.parameter->unit};
        scenario = withValue(scenario, extent, Quantity{points.back().x * unit.number, unit.unit});
        table = Table(std::move(points));
    }
    if (isDensity && placing.alone) {
        scenario.gas.ambient.number = 0;
        scenario.gas.clumps.clear();
    }
    address.set(scenario, table);
    if (isDensity) {
        scenario.gas.tableLengthUnit = placing.lengthUnit;
        scenario.gas.tableUnit = placing.densityUnit;
        resolve(scenario);
    }
    return scenario;
}

Scenario withNewClump(Scenario scenario, double x) {
    const double around = scenario.gas.ambient.cgs() > 0 ? scenario.gas.ambient.cgs() : densityAt(scenario.gas, x);
    scenario.gas.clumps.push_back(
        {.peak = around > 1e-30 ? scenario.gas.ambient.withRounded(10 * around) : Clump{}.peak,
         .centre = scenario.placeUnit().withRounded(x),
         .width = scenario.placeUnit().withRounded(scenario.length() / (geometryOf(scenario).hasDepth() ? 15 : 30))});
    return scenario;
}

Scenario withoutClump(Scenario scenario, std::size_t index) {
    if (index < scenario.gas.clumps.size()) {
        scenario.gas.clumps.erase(scenario.gas.clumps.begin() + static_cast<std::ptrdiff_t>(index));
    }
    return scenario;
}

Scenario withNewSource(Scenario scenario) {
    if (!geometryOf(scenario).isLine()) {
        const Place place = emptiestPlace(scenario);
        return withGalaxyAt(std::move(scenario), place);
    }
    Source source;
    // The new source is half as bright as the last one, starts later and faces it, so that the two can be told apart.
    if (!scenario.sources.empty()) {
        const Source& last = scenario.sources.back();
        source.flux = {last.flux.number / 2, last.flux.unit};
        source.rate = {last.rate.number / 2, last.rate.unit};
        source.on = Quantity::rounded(scenario.duration() / 4, scenario.timeUnit());
        source.position = sourcesCanMove(scenario) && positionOf(scenario, last) == 0 ? Edge::Right : Edge::Left;
    }
    scenario.sources.push_back(source);
    return scenario;
}

Scenario withoutSource(Scenario scenario, std::size_t index) {
    if (index < scenario.sources.size()) {
        scenario.sources.erase(scenario.sources.begin() + static_cast<std::ptrdiff_t>(index));
    }
    return scenario;
}

} // namespace ionfront
