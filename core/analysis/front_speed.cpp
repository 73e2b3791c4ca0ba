#include "core/analysis/front_speed.h"

namespace ionfront {
namespace {

constexpr double leastContrast = 0.25; // of N0/Ntot between the two sides

int lastIonisedCell(const Grid& grid, double x, int direction) {
    return grid.cellAt(x - direction * grid.dx() / 2);
}

/// Far behind or ahead of the front: at the edge, or half way to the next front.
double neutralTowards(const FrontAt& at, int direction) {
    const double bound = at.boundTowards(direction);
    const double x = at.isLastTowards(direction) ? bound : (at.front().x + bound) / 2;
    return at.band.neutralFraction(at.step)[at.band.grid.cellAt(x)];
}

/// The mean over whole cells, up to the last that the front has crossed; none if the next is overdue.
std::optional<double> speedFromArrivals(const FrontAt& at, double moved, const Arrivals& arrivals) {
    const Grid& grid = arrivals.grid;
    const int direction = at.front().direction();
    const int last = lastIonisedCell(grid, at.front().x, direction);
    const int cells =
        std::max((last - lastIonisedCell(grid, at.front().x - direction * moved, direction)) * direction, 1);
    const int first = last - direction * cells;
    if (first < 0 || first >= grid.cells) {
        return std::nullopt;
    }
    const double perCell = (arrivals.times[last] - arrivals.times[first]) / cells;
    const double since = at.band.timeAfter(at.step) - arrivals.times[last];
    return perCell > 0 && since >= 0 && since < 1.5 * perCell ? std::optional(grid.dx() / perCell) : std::nullopt;
}

/// A profile that travels at v changes as d/dt ∫y dx = -v Δy, over any span that holds it.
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

} // namespace

bool isSharp(const FrontAt& at) {
    const Grid& grid = at.band.grid;
    const StridedValues neutral = at.band.neutralFraction(at.step);
    return std::abs(neutral[grid.cellAt(at.front().x + grid.dx() / 2)] -
                    neutral[grid.cellAt(at.front().x - grid.dx() / 2)]) > 0.15;
}

std::optional<double> speedOf(const FrontAt& at, const Arrivals* arrivals) {
    const std::optional<double> speed = at.front().speed;
    if (!speed || !isSharp(at)) {
        return std::abs(neutralTowards(at, 1) - neutralTowards(at, -1)) > leastContrast ? speed : std::nullopt;
    }
    const double moved = *speed * at.band.grid.dt();
    const std::optional<double> overCells =
        arrivals != nullptr ? speedFromArrivals(at, moved, *arrivals) : std::nullopt;
    return overCells ? overCells : speedFromSweptGas(at, moved);
}

} // namespace ionfront
