#include "core/analysis/plane_history.h"

#include "core/analysis/history.h"
#include "core/analysis/run_notices.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/sources.h"

namespace ionfront {
namespace {

/// Whether a source's own cell is opaque, and its light has not ionised any of the cells two away.
bool isHeldInItsCell(const Scenario& scenario, const Plane& plane, const Source& source) {
    const std::optional<Point> place = pointOf(scenario, source);
    const PlaneGrid& grid = plane.cells;
    if (!place || meanBrightness(scenario, source, {0, scenario.duration()}) == 0 ||
        scenario.gas.ionisedFraction >= 0.5 ||
        thresholdCrossSection(scenario) * plane.density[grid.cellAt(*place)] * grid.dx < 4) {
        return false;
    }
    return std::ranges::none_of(std::array<Point, 4>{{{-2, 0}, {2, 0}, {0, -2}, {0, 2}}}, [&](Point step) {
        return std::isfinite(plane.arrivals[grid.cellAt({place->x + step.x * grid.dx, place->y + step.y * grid.dx})]);
    });
}

/// Linear between the points.
std::optional<double> timeOfRise(Point last, const std::vector<Point>& points, double level) {
    for (const Point point : points) {
        if (last.y < level && point.y >= level) {
            return std::lerp(last.x, point.x, (level - last.y) / (point.y - last.y));
        }
        last = point;
    }
    return std::nullopt;
}

/// Whether the sources have ionised a tenth of the plane before their real light could be there.
bool outrunsLight(const Scenario& scenario, const Plane& end) {
    constexpr int across = 20;
    int early = 0;
    for (int i = 0; i < across * across && scenario.physics.background.number == 0; ++i) {
        const int row = i / across;
        const int column = i % across;
        const int cell =
            end.cells.cellAt({scenario.length() * (column + 0.5) / across, scenario.height() * (row + 0.5) / across});
        const Point at = end.cells.centreOf(cell);
        const auto isOn = [&](const Source& source) { return source.on.cgs() < end.arrivals[cell]; };
        const auto couldBeThere = [&](const Source& source) {
            const Point from = pointOf(scenario, source).value_or(Point{positionOf(scenario, source), at.y});
            return source.on.cgs() + std::hypot(at.x - from.x, at.y - from.y) / constants::lightSpeed <
                   end.arrivals[cell];
        };
        early +=
            std::ranges::any_of(scenario.sources, isOn) && std::ranges::none_of(scenario.sources, couldBeThere) ? 1 : 0;
    }
    return 10 * early > across * across;
}

} // namespace

StepSummary summaryOf(const Plane& plane, const StepSummary& before) {
    const std::vector<double>& neutral = plane.of(Recorded::NeutralFraction);
    std::vector<double> light = plane.of(Recorded::Intensity);
    const auto median = light.begin() + std::ssize(light) / 2;
    std::ranges::nth_element(light, median);
    const std::vector<double>& temperature = plane.of(Recorded::Temperature);
    PlaneTotals sums;
    double mass = 0;
    double heat = 0;
    for (std::size_t cell = 0; cell < neutral.size(); ++cell) {
        sums.ionisedArea += 1 - neutral[cell];
        sums.ionisedMass += (1 - neutral[cell]) * plane.density[cell];
        mass += plane.density[cell];
        heat += temperature.empty() ? 0 : (1 - neutral[cell]) * plane.density[cell] * temperature[cell];
    }
    const double area = sums.ionisedArea / plane.cells.size();
    PlaneTotals now{area, mass > 0 ? sums.ionisedMass / mass : area, *median};
    if (const std::optional<PlaneTotals>& last = before.plane) {
        const Point start{before.time, last->ionisedArea};
        now.halfIonised = last->halfIonised ? last->halfIonised : timeOfRise(start, plane.ionisedAreas, 0.5);
        now.clear = last->clear ? last->clear : timeOfRise(start, plane.ionisedAreas, 0.99);
    }
    return {.time = plane.time(),
            .plane = now,
            .ionTemperature = heat > 0 ? std::optional(heat / sums.ionisedMass) : std::nullopt};
}

std::vector<Notice> noticesOfSlice(const Scenario& scenario, const Plane& end, const StepRecord& steps) {
    std::vector<Notice> notices;
    if (const std::optional<Notice> notice = noticeOfSteps(scenario, steps)) {
        notices.push_back(*notice);
    }
    const auto held = std::ranges::find_if(
        scenario.sources, [&](const Source& source) { return isHeldInItsCell(scenario, end, source); });
    if (held != scenario.sources.end()) {
        notices.push_back(withMoreCells(scenario,
                                        "The grid is too coarse: the light of source " +
                                            std::to_string(held - scenario.sources.begin() + 1) +
                                            " does not get beyond the first few cells.",
                                        2.0 * scenario.domain.cells));
    }
    if (outrunsLight(scenario, end)) {
        addThatTheFrontOutrunsLight(notices, scenario);
    }
    return notices;
}

} // namespace ionfront
