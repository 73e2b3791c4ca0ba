#include "core/parameters/validation.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/values.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"
#include "core/scenario/volume_needs.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {
namespace {

void require(bool holds, const std::string& key, const std::string& cause) {
    if (!holds) {
        throw InputError(key, cause);
    }
}

void validateSchedule(const Scenario& scenario, const Source& source, const std::string& key) {
    if (source.off) {
        require(source.off->cgs() > source.on.cgs(), key + ".off",
                "off (" + exactText(*source.off) + ") must come after on (" + exactText(source.on) + ")");
    }
    if (source.repeat) {
        const double period = source.repeat->cgs();
        require(source.off.has_value(), key + ".repeat", "a source must switch off before it can repeat");
        require(period * (1 + 1e-12) >= source.off.value_or(source.on).cgs() - source.on.cgs(), key + ".repeat",
                "the period must be at least the time from on to off");
        require(scenario.duration() / period <= limits::pulses, key + ".repeat",
                "a source may repeat at most " + std::to_string(limits::pulses) + " times in a run");
    }
}

void validatePosition(const Scenario& scenario, const Source& source, const std::string& key) {
    const GeometryInfo& geometry = geometryOf(scenario);
    require(sourcesCanMove(scenario) || positionOf(scenario, source) == 0, key + ".position",
            "in a sphere every source sits at the centre");
    require(!isPeriodic(scenario) || !isPlaneWave(scenario, source), key + ".position",
            "a periodic volume has no edge for a plane wave to come from; give the source a position inside");
    const Place place = placeOf(scenario, source).value_or(Place{});
    for (const Coordinate axis : axesOf(scenario)) {
        require(place[axis] <= extentOf(scenario, axis) * (1 + 1e-12),
                key + "." + std::string(axis == Coordinate::X ? "position" : nameOf(axis)),
                "must lie inside the " + std::string(geometry.words.name) + ", which ends at " +
                    exactText(axis == Coordinate::Y ? scenario.heightAsGiven() : scenario.domain.length));
    }
    constexpr double brightest = 1e65;
    require(!usesCatalogue(scenario, source) || source.rate.cgs() <= brightest, key + ".catalogue",
            "its points give " + prettyText(source.rate) + " together, but may give at most " +
                prettyNumber(brightest));
}

void validateSpectrum(const Spectrum& spectrum, const std::string& key) {
    if (spectrum.kind == SpectrumKind::Lines) {
        const std::vector<Quantity>& weights = spectrum.weights;
        require(!spectrum.wavelengths.empty(), key + ".wavelengths", "needs at least one line");
        require(weights.empty() || weights.size() == spectrum.wavelengths.size(), key + ".weights",
                "there are " + std::to_string(weights.size()) + " weights for " +
                    std::to_string(spectrum.wavelengths.size()) + " wavelengths");
        require(weights.empty() || std::ranges::any_of(weights, [](Quantity weight) { return weight.number > 0; }),
                key + ".weights", "at least one weight must be above zero");
    } else if (spectrum.kind == SpectrumKind::PowerLaw && spectrum.lowCutoff) {
        const double highest = spectrum.cutoff ? spectrum.cutoff->in(Unit::ElectronVolt) : constants::hardestPhotonEv;
        require(1.01 * spectrum.lowCutoff->in(Unit::ElectronVolt) < highest, key + ".low_cutoff",
                "must lie below the spectrum's end at " + prettyText({highest, Unit::ElectronVolt}));
    } else if (spectrum.kind == SpectrumKind::Table) {
        require(hasIonisingPhotons(spectrum.table), key + ".table",
                "the table has no photons between 0.25 Å and 911.6 Å");
    }
}

void validatePhysics(const Scenario& scenario) {
    const Physics& physics = scenario.physics;
    const bool realRecombination = std::holds_alternative<RecombinationCase>(physics.recombination);
    require(!scenario.hasHelium() || std::holds_alternative<CrossSectionFit>(physics.crossSection), "gas.helium",
            "helium needs physics.cross_section = \"verner\", since one number describes hydrogen alone");
    require(!scenario.hasHelium() || realRecombination, "gas.helium",
            "helium needs physics.recombination = \"case-a\" or \"case-b\", since one number describes hydrogen alone");
    require(!physics.heating || realRecombination, "physics.heating",
            "heating needs physics.recombination = \"case-a\" or \"case-b\", since a fixed coefficient says nothing "
            "about cooling");
}

void validateCosmology(const Scenario& scenario) {
    const Cosmology& cosmology = scenario.cosmology;
    require(scenario.expands() || !scenario.gas.adiabatic, "gas.temperature",
            "the temperature of the unheated universe needs cosmology.redshift");
    if (!scenario.expands()) {
        return;
    }
    require(cosmology.baryons <= cosmology.matter, "cosmology.baryons",
            "are a part of cosmology.matter, and cannot be more");
    require(!cosmology.endRedshift || cosmology.endRedshift->number < cosmology.redshift->number,
            "cosmology.end_redshift", "must lie below the redshift at the start, " + exactText(*cosmology.redshift));
    const double longest = scenario.expansion().timeOf(limits::latestRedshift);
    require(scenario.duration() <= longest, "domain.duration",
            "goes too far into the future: from this redshift it may be at most " +
                prettyText(Dimension::Time, longest));
}

double lightValuesPerCell(const Scenario& scenario) {
    return static_cast<double>((mostGroups(scenario) + 1) * (scenario.sources.size() + 4));
}

/// Returns the message for a slice that exceeds a limit, or an empty text if it fits.
std::string whySliceIsTooLarge(const Scenario& scenario) {
    const Mesh grid = Mesh::of(scenario);
    const double cells = 1.0 * grid.columns * grid.rows;
    const double light = lightValuesPerCell(scenario);
    const std::string size =
        ", but this one has " + std::to_string(grid.columns) + " × " + std::to_string(grid.rows) + " cells";
    if (std::max(grid.columns, grid.rows) > limits::sliceSide || cells > limits::sliceCells) {
        return "a slice may have " + std::to_string(limits::sliceCells) + " cells, and " +
               std::to_string(limits::sliceSide) + " along a side" + size;
    }
    return cells * light > limits::sliceLight
               ? "with these sources and wavelength groups a slice may have " +
                     std::to_string(std::lround(limits::sliceLight / light)) + " cells" + size
               : "";
}

std::string whyVolumeIsTooLarge(const Scenario& scenario) {
    if (scenario.domain.cells > limits::volumeSide) {
        return "a volume may have " + std::to_string(limits::volumeSide) + " cells along a side, but this one has " +
               std::to_string(scenario.domain.cells);
    }
    const double gigabytes = volumeBytes(scenario) / 1e9;
    return gigabytes > limits::volumeGigabytes
               ? "with " + std::to_string(scenario.domain.cells) + " cells along a side this volume needs about " +
                     prettyNumber(gigabytes, 2) + " GB, over the limit of " + prettyNumber(limits::volumeGigabytes) +
                     " GB; use fewer cells or wavelength groups"
               : "";
}

std::string whyMeshIsTooLarge(const Scenario& scenario) {
    return geometryOf(scenario).hasDepth() ? whyVolumeIsTooLarge(scenario) : whySliceIsTooLarge(scenario);
}

void validateGroups(const Scenario& scenario) {
    const std::size_t groups = mostGroups(scenario);
    require(groups <= limits::groups, "source",
            "the spectra need " + std::to_string(groups) + " wavelength groups; the limit is " +
                std::to_string(limits::groups));
    if (const GeometryInfo& geometry = geometryOf(scenario); !geometry.isLine()) {
        require(whyMeshIsTooLarge(scenario).empty(), "domain.cells", whyMeshIsTooLarge(scenario));
        require(scenario.domain.steps <= geometry.mostSteps, "domain.steps",
                "a " + std::string(geometry.words.name) + " may have at most " + std::to_string(geometry.mostSteps));
        return;
    }
    require(scenario.domain.cells <= mostCells(scenario), "domain.cells",
            "cells × wavelength groups (" + std::to_string(groups) + ") may be at most " +
                std::to_string(limits::cellsTimesGroups));
}

} // namespace

bool isValidWith(Scenario scenario, const Address& address, const Value& value) {
    try {
        address.set(scenario, value);
        validate(scenario);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

double shareOfMemory(const Scenario& scenario) {
    if (geometryOf(scenario).hasDepth()) {
        return volumeBytes(scenario) / 1e9 / limits::volumeGigabytes;
    }
    const double perCell = std::max(1.0 / limits::sliceCells, lightValuesPerCell(scenario) / limits::sliceLight);
    return geometryOf(scenario).isLine() ? 0 : Mesh::of(scenario).size() * perCell;
}

int mostCells(const Scenario& scenario) {
    if (!geometryOf(scenario).isLine()) {
        Scenario trial = scenario;
        int allowed = 1;
        for (int more = limits::sliceSide; more > 0; more /= 2) {
            trial.domain.cells = allowed + more;
            allowed += whyMeshIsTooLarge(trial).empty() ? more : 0;
        }
        return allowed;
    }
    return std::min(limits::cells, static_cast<int>(limits::cellsTimesGroups / mostGroups(scenario)));
}

void validate(const Scenario& scenario) {
    require(scenario.gas.clumps.size() <= limits::clumps, "gas.clump",
            "there may be at most " + std::to_string(limits::clumps) + " clumps");
    require(scenario.sources.size() <= limits::sources, "source",
            "there may be at most " + std::to_string(limits::sources) + " sources");
    for (const Address& address : addressesIn(scenario)) {
        const Value value = address.get(scenario);
        checkLimits(address, value);
        const Relevance relevance = address.relevance(scenario);
        if (relevance.use == Use::Barred) {
            const auto* const number = std::get_if<Quantity>(&value);
            const bool zero = number != nullptr && number->number == 0 && address.parameter->words.empty();
            require(zero || value == switchedOff(*address.parameter), address.key(), std::string(relevance.reason));
        }
        if (const auto* const quantity = std::get_if<Quantity>(&value);
            quantity != nullptr && followsRedshift(quantity->unit)) {
            require(scenario.expands(), address.key(),
                    inQuotes(info(quantity->unit).written) + " is a comoving unit, which needs cosmology.redshift");
        }
    }
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        validatePosition(scenario, scenario.sources[i], sectionKey(Section::Source, i));
        validateSchedule(scenario, scenario.sources[i], sectionKey(Section::Source, i));
        validateSpectrum(scenario.sources[i].spectrum, sectionKey(Section::Spectrum, i));
    }
    require(scenario.gas.heliumII + scenario.gas.heliumIII <= 1 + 1e-12, "gas.he3_fraction",
            "and gas.he2_fraction together must not exceed 1");
    constexpr double densest = 1e12;
    require(!geometryOf(scenario).hasDepth() || importedDensities(scenario).largest <= densest, "gas.cube",
            "its densest cell has " + prettyNumber(importedDensities(scenario).largest) + " cm⁻³, over the limit of " +
                prettyNumber(densest) + "; its unit may be wrong");
    validatePhysics(scenario);
    validateCosmology(scenario);
    validateGroups(scenario);
}

} // namespace ionfront
