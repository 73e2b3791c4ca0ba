#include "core/solver/slice/ray_fan.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace ionfront {

namespace {

/// A cone starts with 2 × 2³ + 1 rays, so that a clump beside the source has a shadow of about the right width.
constexpr int firstSplitLevel = 3;

/// A ray ends below this transmission, so that a sweep stops soon after its front.
constexpr double faintest = 1e-9;

} // namespace

RayWeights::RayWeights(int columns, int rows)
    : width_(std::min(columns, rows)), values_(static_cast<std::size_t>(columns) * rows) {
    for (int ring = 0; ring < std::max(columns, rows); ++ring) {
        const auto outermost = static_cast<int>(std::bit_ceil(std::max<unsigned>(ring, 1U << firstSplitLevel)));
        const double spacing = static_cast<double>(ring) / outermost;
        for (int cell = 0; cell <= ring && cell < width_; ++cell) {
            const int nearest = ring == 0 ? 0 : cell * outermost / ring;
            const int reach = outermost / std::max(ring, 1) + 2;
            double sum = 0;
            for (int ray = std::max(nearest - reach, -outermost); ray <= std::min(nearest + reach, outermost); ++ray) {
                sum += std::max(1 - std::abs(ray * spacing - cell), 0.0);
            }
            values_[static_cast<std::size_t>(ring) * width_ + cell] = 1 / sum;
        }
    }
}

RayFan::RayFan(Beam beam, int groups, int axis, IndexSpan places)
    : beam_(beam),
      groups_(groups),
      axis_(axis),
      places_(places),
      splitLevel_(firstSplitLevel),
      raySpacing_(1.0 / (1 << firstSplitLevel)),
      rays_(beam == Beam::Point ? IndexSpan{-(1 << firstSplitLevel), (1 << firstSplitLevel) + 1} : places),
      offset_(rays_.first),
      transmissions_(static_cast<std::size_t>(rays_.size()) * groups, 1) {}

/// At ring k, ray j lies j k/2^level cells from the axis. Whole numbers keep that exact.
RayFan::Crossing RayFan::crossingOf(int ray, int ring) const {
    if (beam_ != Beam::Point) {
        return {ray};
    }
    const int cell = (ray * ring) >> splitLevel_;
    return {axis_ + cell, 1 - (ray * ring - (cell << splitLevel_)) * raySpacing_};
}

/// Puts a new ray between each two, with the mean of their light.
void RayFan::split() {
    const int outermost = 2 << splitLevel_;
    const IndexSpan rays{std::max(2 * rays_.first - 1, -outermost), std::min(2 * rays_.end, outermost + 1)};
    std::vector<double> finer(static_cast<std::size_t>(rays.size()) * groups_);
    for (int ray = rays.first; ray < rays.end; ++ray) {
        for (const int parent : {ray >> 1, (ray + 1) >> 1}) {
            for (int group = 0; parent >= rays_.first && parent < rays_.end && group < groups_; ++group) {
                finer[static_cast<std::size_t>(ray - rays.first) * groups_ + group] +=
                    transmissionsOf(parent)[group] / 2;
            }
        }
    }
    transmissions_ = std::move(finer);
    rays_ = rays;
    offset_ = rays.first;
    ++splitLevel_;
    raySpacing_ /= 2;
}

/// Drops the outermost rays for as long as they are dark, or have left the slice through its side.
void RayFan::dropSpentRays(int ring) {
    const auto isSpent = [&](int ray) {
        const auto [place, share] = crossingOf(ray, ring);
        return place >= places_.end || place + (share < 1 ? 1 : 0) < places_.first ||
               std::all_of(transmissionsOf(ray), transmissionsOf(ray) + groups_, [](double left) { return left == 0; });
    };
    while (rays_.size() > 0 && isSpent(rays_.first)) {
        ++rays_.first;
    }
    while (rays_.size() > 0 && isSpent(rays_.end - 1)) {
        --rays_.end;
    }
}

void RayFan::enter(Ring& ring, const RayWeights& weights) {
    const int k = ring.number;
    if (beam_ == Beam::Point && k > (1 << splitLevel_)) {
        split();
    }
    dropSpentRays(k);
    ring.count = 0;
    if (rays_.size() == 0) {
        return;
    }
    const Crossing last = crossingOf(rays_.end - 1, k);
    ring.first = std::max(crossingOf(rays_.first, k).place, places_.first);
    ring.count = std::min(last.place + (last.share < 1 ? 2 : 1), places_.end) - ring.first;
    crossings_.resize(rays_.size());
    for (int i = 0; i < rays_.size(); ++i) {
        crossings_[i] = crossingOf(rays_.first + i, k);
        crossings_[i].place -= ring.first;
    }
    const double* const perWeight = weights.onRing(k);
    for (int group = 0; group < groups_; ++group) {
        double* const cells = ring.transmissions[group];
        std::fill(cells - 1, cells + ring.count + 1, 0);
        const double* const left = transmissionsOf(rays_.first) + group;
        for (std::size_t i = 0; i < crossings_.size(); ++i) {
            const auto [place, share] = crossings_[i];
            cells[place] += left[i * groups_] * share;
            cells[place + 1] += left[i * groups_] * (1 - share);
        }
        for (int cell = 0; beam_ == Beam::Point && cell < ring.count; ++cell) {
            cells[cell] *= perWeight[std::abs(ring.first + cell - axis_)];
        }
        // A cell on a diagonal has rays on one side only, whose mean would be biased. It takes the diagonal ray alone.
        for (const int side : {-1, 1}) {
            const int cell = axis_ + side * k - ring.first;
            const int ray = side * (1 << splitLevel_);
            if (beam_ == Beam::Point && cell >= 0 && cell < ring.count) {
                cells[cell] = ray >= rays_.first && ray < rays_.end ? transmissionsOf(ray)[group] : 0;
            }
        }
    }
}

void RayFan::leave(const Ring& ring) {
    for (int group = 0; group < groups_; ++group) {
        const double* const cells = ring.transmissions[group];
        double* const left = transmissionsOf(rays_.first) + group;
        for (std::size_t i = 0; i < crossings_.size(); ++i) {
            const auto [place, share] = crossings_[i];
            // A ray that lies beyond the last centre, at the slice's side, meets the same gas on both sides.
            const double dimmed = left[i * groups_] * (share * cells[std::max(place, 0)] +
                                                       (1 - share) * cells[std::min(place + 1, ring.count - 1)]);
            left[i * groups_] = dimmed > faintest ? dimmed : 0;
        }
    }
}

} // namespace ionfront
