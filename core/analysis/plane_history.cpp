#include "core/analysis/plane_history.h"

#include "core/analysis/history.h"
#include "core/analysis/run_notices.h"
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
        const auto crossing = [&](double level) {
            const double share = (level - last->ionisedArea) / (area - last->ionisedArea);
            return last->ionisedArea < level && area >= level
                       ? std::optional(std::lerp(before.time, plane.time(), share))
                       : std::nullopt;
        };
        now.halfIonised = last->halfIonised ? last->halfIonised : crossing(0.5);
        now.clear = last->clear ? last->clear : crossing(0.99);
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
    return notices;
}

} // namespace ionfront
