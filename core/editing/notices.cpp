#include "core/editing/notices.h"

#include "core/base/numbers.h"
#include "core/editing/edits.h"
#include "core/parameters/validation.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/estimates.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <cmath>

namespace ionfront {
namespace {

std::optional<Notice> darkness(const Scenario& scenario) {
    if (!staysDark(scenario) || scenario.physics.sourceFunction.number > 0) {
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
              .spectrum = source.spectrum};
    return Notice{"No source is ever on during the run.", "Switch source 1 on", lit};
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

Notice withMoreCells(const Scenario& scenario, const std::string& text, double wanted) {
    Scenario finer = scenario;
    finer.domain.cells = static_cast<int>(std::min<double>(roundedToDigits(wanted * 1.05, 2), mostCells(scenario)));
    return {text,
            finer.domain.cells > scenario.domain.cells ? "Use " + std::to_string(finer.domain.cells) + " cells" : "",
            finer};
}

std::optional<Notice> thinClump(const Scenario& scenario) {
    for (std::size_t i = 0; i < scenario.gas.clumps.size(); ++i) {
        const Clump& clump = scenario.gas.clumps[i];
        const double widths = scenario.length() / clump.width.cgs();
        if (widths > scenario.domain.cells && clump.peak.number > 0 &&
            Interval{0, scenario.length()}.contains(clump.centre.cgs())) {
            return withMoreCells(scenario,
                                 "Clump " + std::to_string(i + 1) +
                                     " is thinner than a cell: its column is kept, but not its shape.",
                                 3 * widths);
        }
    }
    return std::nullopt;
}

/// A front is about four mean free paths thick.
std::optional<Notice> thinFront(const Scenario& scenario) {
    double peak = scenario.gas.table.largest();
    for (const Clump& clump : scenario.gas.clumps) {
        peak = Interval{0, scenario.length()}.contains(clump.centre.cgs()) ? std::max(peak, clump.peak.cgs()) : peak;
    }
    const double paths = thresholdCrossSection(scenario) * (scenario.gas.ambient.cgs() + peak) * scenario.length();
    if (paths < 4.0 * scenario.domain.cells || staysDark(scenario)) {
        return std::nullopt;
    }
    return withMoreCells(scenario,
                         "The grid does not resolve the front: a cell's optical depth reaches " +
                             prettyNumber(paths / scenario.domain.cells, 2) + ".",
                         paths / 1.5);
}

std::optional<Notice> fasterThanLight(const Scenario& scenario) {
    const Estimates estimates = Estimates::of(scenario);
    // In a sphere r = (3Qt/4πN)^(1/3) is ahead of ct at first: it matters if that lasts for 2 % of the run.
    const double reach = constants::lightSpeed * 0.02 * scenario.duration();
    const GeometryInfo& geometry = geometryOf(scenario);
    const double speed = estimates.frontSpeed * geometry.areaAt(scenario.length() / 2) / geometry.meanArea({0, reach});
    if (scenario.physics.lightSpeed || estimates.opticalDepth < 1 || speed <= constants::lightSpeed ||
        staysDark(scenario)) {
        return std::nullopt;
    }
    Scenario causal = scenario;
    causal.physics.lightSpeed = Quantity{1, Unit::LightSpeed};
    return Notice{"The front outruns light, because light is taken to be infinitely fast.",
                  "Use the real speed of light", causal};
}

} // namespace

std::vector<Notice> noticesFor(const Scenario& scenario) {
    std::vector<Notice> notices;
    for (const auto check : {darkness, softLine, fasterThanLight, thinClump, thinFront}) {
        if (std::optional<Notice> notice = check(scenario)) {
            notices.push_back(std::move(*notice));
        }
    }
    return notices;
}

} // namespace ionfront
