#include "core/editing/notices.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/editing/edits.h"
#include "core/editing/gas_notices.h"
#include "core/editing/import_notices.h"
#include "core/editing/universe_notices.h"
#include "core/editing/volume_notices.h"
#include "core/parameters/validation.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/density.h"
#include "core/scenario/density_table.h"
#include "core/scenario/estimates.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/stepping/grid.h"
#include "core/solver/stepping/light_travel.h"

#include <cmath>

namespace ionfront {
namespace {

std::optional<Notice> darkness(const Scenario& scenario) {
    if (!staysDark(scenario) || scenario.physics.sourceFunction.number > 0 || scenario.physics.background.number > 0 ||
        // An expanding universe whose sources stay off gets no notice, because the dark ages are worth a run.
        (scenario.expands() && !scenario.sources.empty())) {
        return std::nullopt;
    }
    if (scenario.sources.empty()) {
        return Notice{"There is no source, so the gas stays dark.", "Add a source", withNewSource(scenario)};
    }
    Scenario lit = scenario;
    Source& source = lit.sources.front();
    source = {.position = source.position,
              .flux = source.flux.number > 0 ? source.flux : Source{}.flux,
              .rate = source.rate.number > 0 ? source.rate : Source{}.rate,
              .spectrum = source.spectrum,
              .y = source.y,
              .z = source.z,
              .catalogue = source.catalogue,
              .catalogueUnit = source.catalogueUnit};
    return Notice{"No source is ever on during the run.", "Switch source 1 on", lit};
}

std::optional<Notice> tableOutside(const Scenario& scenario) {
    const auto outside = [](Interval extent, Dimension dimension, double end, const std::string& name,
                            const char* where) {
        return extent.from < end && extent.to > 0
                   ? std::nullopt
                   : std::optional(Notice{name + " runs from " + prettyText(dimension, extent.from) + " to " +
                                          prettyText(dimension, extent.to) + ", wholly outside " + where +
                                          ". Its unit may be wrong."});
    };
    std::optional<Notice> notice;
    if (!scenario.gas.table.empty()) {
        notice = outside(DensityTable(scenario.gas).extent(), Dimension::Length, scenario.length(), "The density table",
                         "the domain");
    }
    for (std::size_t i = 0; i < scenario.sources.size() && !notice; ++i) {
        if (const std::span<const Point> points = scenario.sources[i].lightCurve.points(); !points.empty()) {
            notice = outside(Interval{points.front().x, points.back().x}.scaled(constants::megayear), Dimension::Time,
                             scenario.duration(), "The light curve of source " + std::to_string(i + 1), "the run");
        }
    }
    return notice;
}

/// Returns a notice if the density table breaks off within the domain, and leaves nothing but vacuum beyond it.
std::optional<Notice> vacuumBeyondTable(const Scenario& scenario) {
    const Gas& gas = scenario.gas;
    if (gas.table.empty() || importedDensities(scenario).largest > 0 || gas.ambient.number > 0 ||
        gas.table.points().back().y == 0) {
        return std::nullopt;
    }
    const double end = DensityTable(gas).extent().to;
    if (end <= 0 || end > 0.98 * scenario.length()) {
        return std::nullopt;
    }
    return Notice{"The density table ends at " + scenario.lengthText(end) + ", and there is only vacuum beyond it.",
                  "End the domain there",
                  withValue(scenario, addressOf("domain.length"), scenario.placeUnit().withRounded(end))};
}

std::optional<Notice> softLine(const Scenario& scenario) {
    for (const Source& source : scenario.sources) {
        for (const Quantity line : source.spectrum.wavelengths) {
            if (source.spectrum.kind == SpectrumKind::Lines &&
                snappedToThreshold(line.cgs()) > constants::thresholdWavelength) {
                return Notice{"The line at " + prettyText(line, 5) + " is softer than 912 Å and ionises nothing."};
            }
        }
    }
    return std::nullopt;
}

std::optional<Notice> thinClump(const Scenario& scenario) {
    for (std::size_t i = 0; i < scenario.gas.clumps.size(); ++i) {
        const Clump& clump = scenario.gas.clumps[i];
        const double widths = scenario.length() / clump.width.cgs();
        if (widths > scenario.domain.cells && clump.peak.number > 0 &&
            Interval{0, scenario.length()}.contains(clump.centre.cgs())) {
            return withMoreCells(scenario,
                                 "Clump " + std::to_string(i + 1) + " is thinner than a cell: its " +
                                     (geometryOf(scenario).isLine() ? "column" : "mass") +
                                     " is kept, but not its shape.",
                                 3 * widths);
        }
    }
    return std::nullopt;
}

std::optional<Notice> tooMuchLightInFlight(const Scenario& scenario, std::size_t watchedGroups) {
    const double megabytes = lightInFlightMegabytes(scenario, watchedGroups);
    Scenario coarser = scenario;
    const double steps = 0.95 * scenario.domain.steps * limits::lightInFlightMegabytes / megabytes;
    coarser.domain.steps = std::max(static_cast<int>(roundedToDigits(steps, 2)), 1);
    return Notice{"The light in flight would need " + prettyNumber(megabytes) + " MB, over the limit of " +
                      prettyNumber(limits::lightInFlightMegabytes) + " MB, so some light runs ahead of its cone.",
                  "Use " + std::to_string(coarser.domain.steps) + " steps", coarser};
}

std::optional<Notice> lightAheadOfItsCone(const Scenario& scenario, std::size_t watchedGroups) {
    if (lightTravelOf(scenario, watchedGroups) != LightTravel::FirstOrder || staysDark(scenario)) {
        return std::nullopt;
    }
    if (couldBeRetarded(scenario)) {
        return tooMuchLightInFlight(scenario, watchedGroups);
    }
    const Estimates estimates = Estimates::of(scenario);
    const bool fastFront =
        estimates.frontSpeed > 0.1 * lightSpeedOf(scenario) && estimates.crossingTime > Grid::of(scenario).dt();
    if (!fastFront && estimates.crossingTime < 0.05 * scenario.duration()) {
        return std::nullopt;
    }
    if (!litSide(scenario)) {
        return Notice{"With light from both sides or from the gas, some light runs ahead of its cone. A finer grid "
                      "lessens it."};
    }
    return withExponentialScheme(scenario, "In the backward scheme some light runs ahead of its cone.");
}

std::optional<Notice> fasterThanLight(const Scenario& scenario) {
    const Estimates estimates = Estimates::of(scenario);
    // In a sphere the front r = (3Qt/4πN)^(1/3) is always ahead of ct at first. That gets a notice only if it lasts for
    // 2 % of the run.
    const double reach = constants::lightSpeed * 0.02 * scenario.duration();
    const GeometryInfo& geometry = geometryOf(scenario);
    double speed = geometry.hasFronts
                       ? estimates.frontSpeed * geometry.areaAt(scenario.length() / 2) / geometry.meanArea({0, reach})
                       : 0;
    for (const Source& source : geometry.hasFronts ? std::vector<Source>() : scenario.sources) {
        speed = std::max(speed, brightnessOf(scenario, source).cgs() * brightestShare(scenario, source) /
                                    beamOf(scenario, source).meanArea({0, reach}) / estimates.density);
    }
    if (scenario.physics.lightSpeed || estimates.opticalDepth < 1 || scenario.gas.ionisedFraction >= 0.5 ||
        speed <= constants::lightSpeed || staysDark(scenario)) {
        return std::nullopt;
    }
    return frontOutrunsLight(scenario);
}

std::optional<Notice> photonsWouldRedshift(const Scenario& scenario) {
    const Expansion expansion = scenario.expansion();
    const double way =
        std::min(scenario.length(), scenario.physics.meanFreePath.value_or(scenario.domain.length).cgs());
    // Around a periodic volume light goes on until it is absorbed.
    const double path =
        isPeriodic(scenario) && scenario.physics.meanFreePath ? scenario.physics.meanFreePath->cgs() : way;
    // The Hubble flow across the gas slows while matter rules, and speeds up again once Λ does.
    const auto flowAt = [&](double time) {
        return expansion.hubbleAt(expansion.redshiftAt(time)) * expansion.scaleAt(time) * path;
    };
    const double shift =
        std::max(flowAt(0), flowAt(scenario.duration())) / std::min(lightSpeedOf(scenario), constants::lightSpeed);
    if (shift <= 0.05) {
        return std::nullopt;
    }
    return Notice{
        "Space grows by " + prettyNumber(100 * shift, 2) +
        (path == scenario.length() ? " % while light crosses the gas" : " % while light goes a mean free path") +
        ", but the photons are not redshifted."};
}

} // namespace

Notice withMoreCells(const Scenario& scenario, const std::string& text, double wanted) {
    Scenario finer = scenario;
    finer.domain.cells = static_cast<int>(std::min<double>(roundedToDigits(wanted * 1.05, 2), mostCells(scenario)));
    return {text,
            finer.domain.cells > scenario.domain.cells ? "Use " + std::to_string(finer.domain.cells) + " cells" : "",
            finer};
}

Notice frontOutrunsLight(const Scenario& scenario) {
    Scenario causal = scenario;
    causal.physics.lightSpeed = Quantity{1, Unit::LightSpeed};
    return Notice{"The front outruns light, because light is taken to be infinitely fast.",
                  geometryOf(scenario).hasLightSpeed ? "Use the real speed of light" : "", causal};
}

Notice withExponentialScheme(const Scenario& scenario, const std::string& text) {
    Scenario better = scenario;
    better.solver.scheme = Scheme::Exponential;
    return {text, "Use the exponential scheme", better};
}

std::vector<Notice> noticesFor(const Scenario& scenario, std::size_t watchedGroups) {
    std::vector<Notice> notices;
    for (const std::optional<Notice>& notice : {tableOutside(scenario),
                                                catalogueOutside(scenario),
                                                sourcesAvoidTheGas(scenario),
                                                densitiesLookComoving(scenario),
                                                ambientBeneathImport(scenario),
                                                vacuumBeyondTable(scenario),
                                                darkness(scenario),
                                                softLine(scenario),
                                                noHeat(scenario),
                                                coldIons(scenario),
                                                colderThanTheUniverse(scenario),
                                                starsBeforeTheStart(scenario),
                                                couplingBeforeTheStars(scenario),
                                                noElectronsLeftOver(scenario),
                                                backgroundInShieldedGas(scenario),
                                                fasterThanLight(scenario),
                                                lightAheadOfItsCone(scenario, watchedGroups),
                                                thinClump(scenario),
                                                tooFewDirections(scenario),
                                                pathWithinACell(scenario),
                                                gasUnlikeTheUniverse(scenario),
                                                starsOutOfReach(scenario),
                                                collapsedStructure(scenario),
                                                tooFewHaloes(scenario),
                                                haloesHeavierThanCells(scenario),
                                                startsUnlikeTheDawn(scenario),
                                                photonsWouldRedshift(scenario)}) {
        if (notice) {
            notices.push_back(*notice);
        }
    }
    return notices;
}

} // namespace ionfront
