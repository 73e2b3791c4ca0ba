#include "core/scenario/volume_gas.h"

#include "core/scenario/density.h"

namespace ionfront {

namespace {

/// Returns the mean of exp(-u²) in each cell along one axis, where u is the distance from the centre in widths.
std::vector<double> gaussianAlong(const Mesh& mesh, double centre, Quantity width) {
    const double length = mesh.columns * mesh.dx;
    const int images = mesh.periodic ? static_cast<int>(std::min(std::ceil(6 * width.cgs() / length), 1e3)) : 0;
    const double nearest = mesh.periodic ? centre - length * std::floor(centre / length) : centre;
    std::vector<double> means(mesh.columns);
    for (int image = -images; image <= images; ++image) {
        const Clump unit{{1, Unit::PerCubicCentimetre}, {nearest + image * length, Unit::Centimetre}, width};
        for (int cell = 0; cell < mesh.columns; ++cell) {
            means[cell] += columnOf(unit, mesh.spanOf(cell)) / mesh.dx;
        }
    }
    return means;
}

/// Returns the mean of a flat clump or a halo with a peak of 1, over a cell of side `side` whose centre lies at
/// `offset` from the clump's. Lengths are in widths. It uses the midpoint rule, on points that lie closer than the
/// scale on which the clump varies there.
double meanOfBall(ClumpShape shape, Place offset, double side) {
    const double distance = std::sqrt(offset.x * offset.x + offset.y * offset.y + offset.z * offset.z);
    const bool flat = shape == ClumpShape::Flat;
    if (flat && std::abs(distance - 1) > 0.87 * side) {
        return distance < 1 ? 1 : 0;
    }
    // Only the part of the cell that can hold a flat clump is sampled, so that a tiny one keeps its mass.
    const Interval reach = flat ? Interval{-1, 1} : Interval{-1e300, 1e300};
    const auto sampled = [&](double middle) {
        return Interval{reach.clamp(middle - side / 2), reach.clamp(middle + side / 2)};
    };
    const std::array spans{sampled(offset.x), sampled(offset.y), sampled(offset.z)};
    const double wanted = flat ? std::max(24 * side, 4.0) : 4 * side / std::max(1.0, distance - side);
    const int count = static_cast<int>(std::clamp(std::ceil(wanted - 1e-6), 1.0, 32.0));
    double sum = 0;
    for (int point = 0; point < count * count * count; ++point) {
        double squared = 0;
        for (int axis = 0, rest = point; axis < 3; ++axis, rest /= count) {
            const double along = spans.at(axis).at((rest % count + 0.5) / count);
            squared += along * along;
        }
        sum += flat ? static_cast<double>(squared <= 1) : 1 / (1 + squared);
    }
    return sum * spans[0].size() * spans[1].size() * spans[2].size() / std::pow(count * side, 3);
}

} // namespace

void addBall(std::vector<double>& sums, const Scenario& scenario, const Clump& clump, double weight) {
    const Mesh mesh = Mesh::of(scenario);
    const Place centre = placeOf(scenario, clump);
    const bool gaussian = clump.shape == ClumpShape::Gaussian;
    const double width = clump.width.cgs();
    // A round Gaussian is the product of one along each axis. The other shapes need each cell's offset.
    const auto along = [&](Coordinate axis) {
        if (gaussian) {
            return gaussianAlong(mesh, centre[axis], clump.width);
        }
        std::vector<double> offsets(mesh.columns);
        for (int cell = 0; cell < mesh.columns; ++cell) {
            offsets[cell] = offsetBetween(scenario, centre[axis], mesh.spanOf(cell).middle()) / width;
        }
        return offsets;
    };
    const std::vector<double> xs = along(Coordinate::X);
    const std::vector<double> ys = along(Coordinate::Y);
    const double peak = weight * clump.peak.cgs();
    auto sum = sums.begin();
    for (const double z : along(Coordinate::Z)) {
        for (const double y : ys) {
            for (const double x : xs) {
                *sum++ += peak * (gaussian ? x * y * z : meanOfBall(clump.shape, {x, y, z}, mesh.dx / width));
            }
        }
    }
}

void addCube(std::vector<double>& densities, const Mesh& mesh, const Cube& cube, double unit) {
    const std::array sides = cube.sides();
    std::vector<double> line(sides[0]);
    for (int row = 0; !cube.empty() && row < mesh.rows * mesh.layers; ++row) {
        std::ranges::fill(line, 0);
        forOverlaps(sides[2], mesh.layers, row / mesh.rows, [&](int z, double zShare) {
            forOverlaps(sides[1], mesh.rows, row % mesh.rows, [&](int y, double yShare) {
                const float* const values = &cube.values()[(static_cast<std::size_t>(z) * sides[1] + y) * sides[0]];
                for (int x = 0; x < sides[0]; ++x) {
                    line[x] += zShare * yShare * values[x];
                }
            });
        });
        for (int column = 0; column < mesh.columns; ++column) {
            forOverlaps(sides[0], mesh.columns, column,
                        [&](int x, double share) { densities[row * mesh.columns + column] += unit * share * line[x]; });
        }
    }
}

} // namespace ionfront
