#include "core/editing/volume_notices.h"

#include "core/base/numbers.h"
#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"
#include "core/scenario/place.h"
#include "core/scenario/volume_needs.h"

namespace ionfront {

std::optional<Notice> catalogueOutside(const Scenario& scenario) {
    const Interval box = Interval{-1e-6, 1 + 1e-6}.scaled(scenario.length());
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const Source& source = scenario.sources[i];
        const Interval extent = source.catalogue.extent().scaled(catalogueLength(scenario, source));
        const std::string range = "The places in the catalogue of source " + std::to_string(i + 1) + " run from " +
                                  scenario.lengthText(extent.from) + " to " + scenario.lengthText(extent.to);
        if (usesCatalogue(scenario, source) && box.joinedWith(extent) != box) {
            return Notice{range + (isPeriodic(scenario) ? ". Those beyond the faces are wrapped into the box."
                                                        : ". Those beyond the faces are left out.")};
        }
        if (usesCatalogue(scenario, source) && source.catalogue.entries().size() > 3 &&
            extent.to < 0.1 * scenario.length()) {
            return Notice{range + ", so all lie in one corner of the box. Their unit may be wrong."};
        }
    }
    return std::nullopt;
}

std::optional<Notice> pathWithinACell(const Scenario& scenario) {
    const std::optional<Quantity> path = scenario.physics.meanFreePath;
    const double wanted = path && geometryOf(scenario).hasDepth() ? 2 * scenario.length() / path->cgs() : 0;
    if (wanted <= scenario.domain.cells) {
        return std::nullopt;
    }
    return withMoreCells(
        scenario, "The grid is too coarse: the mean free path is shorter than two cells, so the light gets too far.",
        wanted);
}

std::optional<Notice> tooFewDirections(const Scenario& scenario) {
    if (!geometryOf(scenario).hasDepth()) {
        return std::nullopt;
    }
    const double radius = loneBubbleCells(scenario);
    const int directions = directionCount(scenario);
    if (radius <= roundRadiusOf(directions)) {
        return std::nullopt;
    }
    Scenario rounder = scenario;
    rounder.solver.directions = Directions::Automatic;
    const int wanted = directionCount(rounder);
    return Notice{"A lone bubble grows to a radius of about " + prettyNumber(radius, 2) + " cells, but " +
                      std::to_string(directions) + " directions keep it round only out to " +
                      prettyNumber(roundRadiusOf(directions)) + ". Its ripples are not real.",
                  wanted > directions && rounder.domain.cells <= mostCells(rounder)
                      ? "Use " + std::to_string(wanted) + " directions"
                      : "",
                  rounder};
}

} // namespace ionfront
