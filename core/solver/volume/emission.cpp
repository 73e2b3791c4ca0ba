#include "core/solver/volume/emission.h"

#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/stars.h"

#include <utility>

namespace ionfront {

namespace {

/// Calls `take` with the x, y and z of the eight corners around a place, counted in cells, and with the share of each.
/// A periodic mesh has its last corner along an axis where its first is. An open one leaves out a place beyond it.
template <class Take>
void forCornersAround(const Mesh& mesh, Place place, Take take) {
    const int side = mesh.columns;
    std::array<int, 3> lower{};
    std::array<double, 3> beyond{};
    for (const Coordinate axis : coordinates) {
        double cells = place[axis] / mesh.dx;
        cells -= mesh.periodic ? side * std::floor(cells / side) : 0;
        if (cells < -1e-6 * side || cells > (1 + 1e-6) * side) {
            return;
        }
        const auto i = static_cast<std::size_t>(axis);
        lower.at(i) = std::clamp(static_cast<int>(cells), 0, side - 1);
        beyond.at(i) = std::clamp(cells - lower.at(i), 0.0, 1.0);
    }
    for (unsigned corner = 0; corner < 8; ++corner) {
        std::array<int, 3> index = lower;
        double share = 1;
        for (unsigned i = 0; i < 3; ++i) {
            const bool upper = (corner >> i & 1U) != 0;
            index[i] = !upper ? index[i] : mesh.periodic && index[i] + 1 == side ? 0 : index[i] + 1;
            share *= upper ? beyond[i] : 1 - beyond[i];
        }
        take(index, share);
    }
}

/// Returns the share of a corner's light that leaves an open volume at once. Each face on which it lies takes half.
double shareShiningOutAt(std::array<int, 3> corner, int side) {
    const auto faces = std::ranges::count_if(corner, [side](int along) { return along == 0 || along == side; });
    return 1 - 1.0 / static_cast<double>(1U << faces);
}

} // namespace

Emission::Emission(const Scenario& scenario, const Mesh& mesh, std::span<const double> densities)
    : mesh_(mesh), expansion_(scenario.expansion()), emitted_(static_cast<std::size_t>(std::pow(mesh.columns + 1, 3))) {
    for (const Source& source : scenario.sources) {
        sources_.push_back(cornersOf(scenario, source));
        if (followsHaloes(scenario, source)) {
            sources_.back().haloes.emplace(Haloes(universeOf(scenario.cosmology), source.minimumMass), densities,
                                           structureRedshiftOf(scenario));
        }
    }
    std::ranges::fill(emitted_, faintestEmission);
}

void Emission::setStep(Interval step) {
    for (SourceCorners& source : sources_) {
        if (source.haloes) {
            spreadOverCorners(source, source.haloes->sharesOfInfall(expansion_.redshiftAt(step.from),
                                                                    expansion_.redshiftAt(step.to)));
            units_.clear();
        }
    }
}

/// Gives each corner an eighth of the shares of the cells around it.
void Emission::spreadOverCorners(SourceCorners& source, std::span<const float> cells) const {
    const int side = mesh_.columns;
    const int pitch = side + 1;
    source.everyCorner.resize(emitted_.size());
    source.inside = 1;
    source.shiningOut = 0;
    std::vector<float> sums(side + 2); // These hold four rows of cells, and one cell beyond each end.
    for (int row = 0; row < pitch * pitch; ++row) {
        const auto [z, y] = std::div(row, pitch);
        std::ranges::fill(sums, 0);
        for (const auto [layer, height] : {std::array{z, y}, {z, y - 1}, {z - 1, y}, {z - 1, y - 1}}) {
            if (mesh_.periodic || (std::min(layer, height) >= 0 && std::max(layer, height) < side)) {
                const int first = ((layer + side) % side * side + (height + side) % side) * side;
                std::transform(&sums[1], &sums[pitch], &cells[first], &sums[1], std::plus());
            }
        }
        if (mesh_.periodic) {
            sums.front() = sums[side];
            sums.back() = sums[1];
        }
        const std::span corners = std::span(source.everyCorner).subspan(static_cast<std::size_t>(row) * pitch, pitch);
        std::transform(sums.begin(), sums.end() - 1, sums.begin() + 1, corners.begin(),
                       [](float left, float right) { return (left + right) / 8; });
        for (int x = 0; x < pitch && !mesh_.periodic; x += y % side == 0 || z % side == 0 ? 1 : side) {
            source.shiningOut += corners[x] * shareShiningOutAt({x, y, z}, side);
        }
    }
}

/// A catalogue's points are gathered by corner, so that a step costs no more for a million of them than for one in each
/// cell.
Emission::SourceCorners Emission::cornersOf(const Scenario& scenario, const Source& source) {
    const int side = mesh_.columns;
    const int pitch = side + 1;
    SourceCorners found;
    std::vector<double> gathered(usesCatalogue(scenario, source) ? emitted_.size() : 0);
    const auto addPoint = [&](Place place, double ofSource) {
        forCornersAround(mesh_, place, [&](std::array<int, 3> at, double ofPoint) {
            const double share = ofSource * ofPoint;
            const int index = (at[2] * pitch + at[1]) * pitch + at[0];

            found.inside += share;
            found.shiningOut += mesh_.periodic ? 0 : share * shareShiningOutAt(at, side);
            if (gathered.empty()) {
                found.corners.push_back({index, static_cast<float>(share)});
            } else {
                gathered[index] += share;
            }
        });
    };
    if (const std::optional<Place> place = placeOf(scenario, source)) {
        addPoint(*place, 1);
    } else if (!gathered.empty() && source.catalogue.totalRate() > 0) {
        const double unit = catalogueLength(scenario, source);
        for (const SourceCatalogue::Entry& entry : source.catalogue.entries()) {
            addPoint(placeOf(entry, unit), entry.rate / source.catalogue.totalRate());
        }
    }
    for (int index = 0; index < std::ssize(gathered); ++index) {
        if (gathered[index] > 0) {
            found.corners.push_back({index, static_cast<float>(gathered[index])});
        }
    }
    return found;
}

const AlignedFloats& Emission::cornersWith(const std::vector<float>& units) {
    if (std::exchange(units_, units) == units) {
        return emitted_;
    }
    if (std::ranges::any_of(sources_, [](const SourceCorners& source) { return source.haloes.has_value(); })) {
        std::ranges::fill(emitted_, faintestEmission);
    }
    for (const SourceCorners& source : sources_) {
        for (const Corner corner : source.corners) {
            emitted_[corner.index] = faintestEmission;
        }
    }
    for (std::size_t i = 0; i < sources_.size(); ++i) {
        for (const Corner corner : sources_[i].corners) {
            emitted_[corner.index] += units[i] * corner.share;
        }
        std::ranges::transform(sources_[i].everyCorner, emitted_, emitted_.begin(),
                               [own = units[i]](float share, float sum) { return sum + own * share; });
    }
    // A periodic mesh's last corners are its first, so they are copied along x, then y, then z.
    const int pitch = mesh_.columns + 1;
    for (int stride = 1; mesh_.periodic && stride < std::ssize(emitted_); stride *= pitch) {
        for (auto block = emitted_.begin(); block != emitted_.end();
             block += static_cast<std::ptrdiff_t>(stride) * pitch) {
            std::copy_n(block, stride, block + static_cast<std::ptrdiff_t>(stride) * mesh_.columns);
        }
    }
    return emitted_;
}

} // namespace ionfront
