#include "ui/workbench/preview_planner.h"

#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <cmath>

namespace ionfront {
namespace {

// A frame may take 33 ms, of which drawing needs up to 10.
constexpr double longestFullSolve = 0.023;
constexpr double previewSeconds = 0.007;
constexpr double slicePreviewSeconds = 0.018;  ///< A slice's picture needs more cells.
constexpr double volumePreviewSeconds = 0.045; ///< A volume's preview may take 150 ms, with the drawing of its cube.
constexpr int smallestGrid = 12;               ///< A preview has at least this many cells and steps.

/// Returns the work of a solve in cell updates, including the slanted ends of the bands.
double workOn(const Scenario& scenario, const Grid& grid) {
    if (geometryOf(scenario)
            .hasDepth()) { // Fewer steps need more sweeps each, and the expansion needs steps of its own.
        const double forExpansion = 33 * std::log(scenario.expansion().scaleAt(grid.duration));
        return 4 * std::pow(grid.cells, 3) * (std::max<double>(grid.steps, forExpansion) + 2 * grid.cells);
    }
    if (!geometryOf(scenario).isLine()) { // Each source needs some short steps as it switches on.
        const auto sources = static_cast<double>(scenario.sources.size());
        return grid.cells * (grid.cells * scenario.height() / scenario.length() + 32) * (grid.steps + 2 * sources) *
               (2 + sources / 2);
    }
    return (grid.cells + 32.0) * grid.steps;
}

double secondsPerWork(const Scenario& scenario) {
    const auto groups = static_cast<double>(mostGroups(scenario));
    const bool twoStreams = !litSide(scenario) && !staysDark(scenario) && geometryOf(scenario).isLine();
    const double nanoseconds = (9 +
                                (groups > 2 && geometryOf(scenario).hasDepth() ? 6 * groups
                                 : groups > 1                                  ? 1.3 * groups
                                                                               : 0) +
                                (scenario.physics.lightSpeed ? 35 : 0) + (scenario.physics.heating ? 20 : 0)) *
                               (scenario.hasHelium() ? 2.5 : 1) * (twoStreams ? 4 : 1);
    return 1e-9 * nanoseconds;
}

} // namespace

std::optional<Grid> PreviewPlanner::previewGrid(const Scenario& scenario) const {
    const Grid full = Grid::of(scenario);
    const double cost = secondsPerWork(scenario);
    // The fastest of the last three solves counts, so that a busy moment of the machine does not coarsen a whole drag.
    if (cost * workOn(scenario, full) * std::ranges::min(fullSlowness_) < longestFullSolve) {
        return std::nullopt;
    }
    // Until previews have shown otherwise, they are as slow as the full solve that has just proved too slow.
    const double slowness = previewSlowness_.value_or(std::max(std::ranges::min(fullSlowness_), 1.0));
    const int dimensions = geometryOf(scenario).dimensions;
    const double allowed = std::array{previewSeconds, slicePreviewSeconds, volumePreviewSeconds}.at(dimensions - 1);
    Grid coarse = full;
    while (cost * workOn(scenario, coarse) * slowness > allowed &&
           std::max(coarse.cells, coarse.steps) > smallestGrid) {
        const int weight = dimensions == 2 && coarse.steps > smallestGrid ? 4 : 1;
        int& larger = coarse.cells > weight * coarse.steps ? coarse.cells : coarse.steps;
        larger = larger * 9 / 10;
    }
    return coarse == full ? std::nullopt : std::optional(coarse);
}

void PreviewPlanner::learn(const Scenario& scenario, const Grid& grid, double seconds) {
    const double slowness = seconds / (secondsPerWork(scenario) * workOn(scenario, grid));
    if (grid != Grid::of(scenario)) {
        previewSlowness_ = std::clamp(std::sqrt(previewSlowness_.value_or(1) * slowness), 0.1, 1e3);
    } else if (seconds > 1e-3) { // A shorter solve is mostly its set-up.
        fullSlowness_ = {fullSlowness_[1], fullSlowness_[2], slowness};
    }
}

} // namespace ionfront
