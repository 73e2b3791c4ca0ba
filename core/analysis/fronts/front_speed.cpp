#include "core/analysis/fronts/front_speed.h"

#include "core/base/numbers.h"

namespace ionfront {
namespace {

// A front has a speed only if N0/Ntot differs by more than this between its two sides.
constexpr double leastContrast = 0.25;

int lastIonisedCell(const Grid& grid, double x, int direction) {
    return grid.cellAt(x - direction * grid.dx() / 2);
}

/// Returns the neutral fraction far from the front in a direction of x: at the edge, or half way to the next front.
double neutralTowards(const FrontAt& at, int direction) {
    const double bound = at.boundTowards(direction);
    const double x = at.isLastTowards(direction) ? bound : (at.front().x + bound) / 2;
    return at.band.neutralFraction(at.step)[at.band.grid.cellAt(x)];
}

/// Returns the mean speed over whole cells, up to the last that the front has crossed. Returns nothing if its pace is
/// changing fast.
std::optional<double> speedFromArrivals(const FrontAt& at, double moved, const Arrivals& arrivals) {
    const Grid& grid = arrivals.grid;
    const int direction = at.front().direction();
    const int last = lastIonisedCell(grid, at.front().x, direction);
    const int cells =
        std::max((last - lastIonisedCell(grid, at.front().x - direction * moved, direction)) * direction, 1);
    const int first = last - direction * cells;
    if (first - direction < 0 || first - direction >= grid.cells) {
        return std::nullopt;
    }
    const double perCell = (arrivals.times[last] - arrivals.times[first]) / cells;
    const double since = at.band.timeAfter(at.step) - arrivals.times[last];
    const bool steady =
        cells > 1 || relativeChange(arrivals.times[first] - arrivals.times[first - direction], perCell) < 0.15;
    return perCell > 0 && steady && since >= 0 && since < 1.3 * perCell ? std::optional(grid.dx() / perCell)
                                                                        : std::nullopt;
}

/// Returns the speed from the gas that the front has swept up. A profile that travels at v changes as d/dt ∫y dx = -v
/// Δy, over any span that holds it.
std::optional<double> speedFromSweptGas(const FrontAt& at, double moved) {
    constexpr int margin = 3;
    const Grid& grid = at.band.grid;
    const Front& front = at.front();
    const double before = front.x - front.direction() * moved;
    const int from = std::max(grid.cellAt(std::min(front.x, before)) - margin, grid.cellAt(at.boundTowards(-1)));
    const int to = std::min(grid.cellAt(std::max(front.x, before)) + margin, grid.cellAt(at.boundTowards(1)));
    const StridedValues now = at.band.neutralFraction(at.step);
    const StridedValues then = at.band.neutralFraction(at.step - 1);
    double swept = 0;
    for (int cell = from; cell <= to; ++cell) {
        swept += then[cell] - now[cell];
    }
    const double contrast = front.direction() * (now[to] + then[to] - now[from] - then[from]) / 2;
    return contrast > leastContrast ? std::optional(swept * grid.dx() / grid.dt() / contrast) : std::nullopt;
}

/// Returns the difference of N0/Ntot between the two cells on either side of the front.
double jumpAt(const FrontAt& at) {
    const Grid& grid = at.band.grid;
    const StridedValues neutral = at.band.neutralFraction(at.step);
    return std::abs(neutral[grid.cellAt(at.front().x + grid.dx() / 2)] -
                    neutral[grid.cellAt(at.front().x - grid.dx() / 2)]);
}

} // namespace

bool isSharp(const FrontAt& at) {
    return jumpAt(at) > 0.15;
}

std::optional<double> speedOf(const FrontAt& at, const Arrivals& arrivals, double expected) {
    const std::optional<double> speed = at.front().speed;
    if (!speed || !isSharp(at)) {
        return std::abs(neutralTowards(at, 1) - neutralTowards(at, -1)) > leastContrast ? speed : std::nullopt;
    }
    const bool shapeShows = jumpAt(at) < 0.4;
    if (expected == 0) {
        // No light reaches the front, so the gas recombines in place and no profile travels.
        return shapeShows ? speed : std::nullopt;
    }
    const double moved = *speed * at.band.grid.dt();
    if (const std::optional<double> overCells = speedFromArrivals(at, moved, arrivals)) {
        return overCells;
    }
    // An opaque cell that is partly ionised recombines at the wrong rate, which matters once the front stalls.
    return shapeShows ? speedFromSweptGas(at, moved) : std::nullopt;
}

} // namespace ionfront
