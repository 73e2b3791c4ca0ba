#include "core/analysis/fronts/front.h"

namespace ionfront {
namespace {

/// Returns the nearest of `others` that faces the same way as `front`, or null. They are sorted and their sides
/// alternate, so only the closest few need to be searched.
const Front* nearestLike(const Front& front, const std::vector<Front>& others) {
    const auto after = std::ranges::lower_bound(others, front.x, {}, &Front::x) - others.begin();
    const Front* nearest = nullptr;
    for (auto i = std::max<std::ptrdiff_t>(after - 2, 0); i < std::min(after + 2, std::ssize(others)); ++i) {
        if (others[i].ionisedSide == front.ionisedSide &&
            (nearest == nullptr || std::abs(others[i].x - front.x) < std::abs(nearest->x - front.x))) {
            nearest = &others[i];
        }
    }
    return nearest;
}

bool anyBetween(const std::vector<Front>& fronts, double one, double other) {
    const auto next = std::ranges::upper_bound(fronts, std::min(one, other), {}, &Front::x);
    return next != fronts.end() && next->x < std::max(one, other);
}

} // namespace

Recorded fractionOf(Species species) {
    constexpr std::array fractions{Recorded::NeutralFraction, Recorded::HeliumI, Recorded::HeliumIII};
    return fractions.at(static_cast<std::size_t>(species));
}

double FrontAt::boundTowards(int direction) const {
    if (isLastTowards(direction)) {
        return direction > 0 ? band.grid.length : 0;
    }
    return fronts[index + direction].x;
}

Front FrontTracker::frontBetween(const Grid& grid, int cell, Interval fractions) const {
    return {.x = grid.centre(cell) + grid.dx() * (0.5 - fractions.from) / fractions.size(),
            .ionisedSide = (fractions.size() > 0) != (species_ == Species::HeliumIII) ? Edge::Left : Edge::Right};
}

const std::vector<Front>& FrontTracker::advance(const Grid& grid, std::span<const float> fractions) {
    std::vector<Front> now;
    for (int cell = 0; cell + 1 < std::ssize(fractions); ++cell) {
        if ((fractions[cell] < 0.5) != (fractions[cell + 1] < 0.5)) {
            now.push_back(frontBetween(grid, cell, {fractions[cell], fractions[cell + 1]}));
        }
    }
    return follow(std::move(now), grid.dt());
}

const std::vector<Front>& FrontTracker::advance(const Band& band, int step, std::span<const GridPoint> sites) {
    const StridedValues fraction = band.of(fractionOf(species_), step);
    std::vector<Front> now;
    for (const GridPoint site : sites) {
        now.push_back(frontBetween(band.grid, site.cell, {fraction[site.cell], fraction[site.cell + 1]}));
    }
    return follow(std::move(now), band.grid.dt());
}

const std::vector<Front>& FrontTracker::follow(std::vector<Front> now, double step) {
    for (Front& front : now) {
        const Front* const before = nearestLike(front, fronts_);
        // Where another front lies between the two, both before and now, one has ended and one has begun.
        if (before != nullptr && nearestLike(*before, now) == &front &&
            !(anyBetween(fronts_, before->x, front.x) && anyBetween(now, before->x, front.x))) {
            front.track = before->track;
            front.speed = front.direction() * (front.x - before->x) / step;
        } else {
            front.track = tracks_++;
        }
    }
    return fronts_ = std::move(now);
}

std::optional<double> fastestChange(const Band& band, int step, int cell) {
    // N0 counts as falling only if its rate, kept up for the whole run, would change N0/Ntot by this much.
    constexpr double leastChange = 1e-4;
    if (cell < 1 || cell > band.grid.cells - 2) {
        return std::nullopt;
    }
    const double left = -band.rateOfChange(step, cell - 1);
    const double peak = -band.rateOfChange(step, cell);
    const double right = -band.rateOfChange(step, cell + 1);
    const double curvature = 2 * peak - left - right;
    if (peak * band.grid.duration < leastChange * band.density[cell] || curvature <= 1e-12 * peak) {
        return std::nullopt;
    }
    return band.grid.centre(cell) + band.grid.dx() * (right - left) / (2 * curvature);
}

} // namespace ionfront
