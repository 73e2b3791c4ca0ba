#include "core/scenario/sources.h"

#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/schedule.h"

#include <limits>

namespace ionfront {
bool sourcesCanMove(const Scenario& scenario) {
    return geometryOf(scenario).sourcePlaces == SourcePlaces::Anywhere;
}

double positionOf(const Scenario& scenario, const Source& source) {
    if (const auto* const inside = std::get_if<Quantity>(&source.position)) {
        return inside->cgs();
    }
    return std::get<Edge>(source.position) == Edge::Left ? 0 : scenario.length();
}

Quantity brightnessOf(const Scenario& scenario, const Source& source) {
    return source.*beamOf(scenario, source).brightness;
}

double peakBrightness(const Scenario& scenario, const Source& source) {
    return brightnessOf(scenario, source).cgs() * (source.curve().empty() ? 1 : source.curve().largest());
}

double brightestShare(const Scenario& scenario, const Source& source) {
    return usesCatalogue(scenario, source)   ? source.catalogue.brightestShare()
           : followsHaloes(scenario, source) ? 0
                                             : 1;
}

double fluxPerBrightness(const Scenario& scenario, const Source& source, double distance) {
    const double share = brightestShare(scenario, source);
    return share / beamOf(scenario, source).areaAt(distance) + (1 - share) / (scenario.length() * scenario.length());
}

double meanBrightness(const Scenario& scenario, const Source& source, Interval span) {
    return brightnessOf(scenario, source).cgs() * exposure(source, span) / span.size();
}

double shareTowards(const Scenario& scenario, const Source& source, Edge edge) {
    if (!sourcesCanMove(scenario)) {
        return edge == Edge::Right ? 1 : 0;
    }
    const auto* const home = std::get_if<Edge>(&source.position);
    return home == nullptr ? 0.5 : static_cast<double>(*home != edge);
}

std::optional<Edge> litSide(const Scenario& scenario) {
    for (const Edge side : {Edge::Left, Edge::Right}) {
        const auto facesAway = [&](const Source& source) { return shareTowards(scenario, source, side) == 0; };
        if (geometryOf(scenario).isLine() && !staysDark(scenario) && scenario.physics.sourceFunction.number == 0 &&
            std::ranges::all_of(scenario.sources, facesAway)) {
            return side;
        }
    }
    return std::nullopt;
}

bool staysDark(const Scenario& scenario) {
    return std::ranges::all_of(scenario.sources, [&](const Source& source) {
        return meanBrightness(scenario, source, {0, scenario.duration()}) == 0;
    });
}

double steadyUntil(const Source& source) {
    if (!source.curve().empty()) {
        return 0;
    }
    return source.off ? source.off->cgs() : std::numeric_limits<double>::infinity();
}

double lightSpeedOf(const Scenario& scenario) {
    return scenario.physics.lightSpeed ? scenario.physics.lightSpeed->cgs() : std::numeric_limits<double>::infinity();
}

double finiteLightSpeed(const Scenario& scenario) {
    return scenario.physics.lightSpeed ? lightSpeedOf(scenario) : constants::lightSpeed;
}

} // namespace ionfront
