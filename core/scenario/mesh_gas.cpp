#include "core/scenario/mesh_gas.h"

#include "core/scenario/cosmic_web.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density.h"
#include "core/scenario/density_table.h"
#include "core/scenario/geometry.h"
#include "core/scenario/stars.h"
#include "core/scenario/volume_gas.h"
#include "core/universe/structure.h"

#include <numbers>
#include <utility>

namespace ionfront {
namespace {

/// Returns the mean density of a flat clump or a halo over a cell whose centre lies at `offset` from the clump's. It
/// uses the midpoint rule, on points that lie closer than the scale on which the clump varies there.
double sampledMean(const Clump& clump, Point offset, double dx) {
    const double width = clump.width.cgs();
    const double distance = std::hypot(offset.x, offset.y);
    const bool flat = clump.shape == ClumpShape::Flat;
    const double scale =
        flat ? (std::abs(distance - width) < dx ? std::min(width, dx) / 4 : 1e300) : std::max(width, distance - dx);
    const int count = static_cast<int>(std::clamp(std::ceil(4 * dx / scale - 1e-6), 1.0, 128.0));
    double sum = 0;
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j) {
            const auto shift = [&](int index) { return ((index + 0.5) / count - 0.5) * dx; };
            const double squared =
                (std::pow(offset.x + shift(i), 2) + std::pow(offset.y + shift(j), 2)) / (width * width);
            sum += flat ? static_cast<double>(squared <= 1) : 1 / (1 + squared);
        }
    }
    return clump.peak.cgs() * sum / (count * count);
}

/// Adds a clump's density, times a weight, to each cell.
void addClump(std::vector<double>& sums, const Scenario& scenario, const Clump& clump, double weight) {
    if (geometryOf(scenario).hasDepth()) {
        addBall(sums, scenario, clump, weight);
        return;
    }
    const Mesh grid = Mesh::of(scenario);
    const Place centre = placeOf(scenario, clump);
    const double reach = clump.width.cgs() * (clump.shape == ClumpShape::Halo   ? 1e30
                                              : clump.shape == ClumpShape::Flat ? 1
                                                                                : 8);
    // A round Gaussian is the product of one along x and one along y.
    Clump alongY = clump;
    alongY.centre = {centre.y, Unit::Centimetre};
    alongY.peak = {1, Unit::PerCubicCentimetre};
    std::vector<double> across(grid.columns);
    for (int column = 0; column < grid.columns; ++column) {
        across[column] = columnOf(clump, grid.spanOf(column)) / grid.dx;
    }
    for (int row = grid.rowAt(centre.y - reach); row <= grid.rowAt(centre.y + reach); ++row) {
        const double up = columnOf(alongY, grid.spanOf(row)) / grid.dx;
        for (int column = grid.columnAt(centre.x - reach); column <= grid.columnAt(centre.x + reach); ++column) {
            const Point offset{grid.spanOf(column).middle() - centre.x, grid.spanOf(row).middle() - centre.y};
            sums[row * grid.columns + column] +=
                weight *
                (clump.shape == ClumpShape::Gaussian ? across[column] * up : sampledMean(clump, offset, grid.dx));
        }
    }
}

/// Adds a matrix of densities that is stretched over the domain. Its mass is the same on any mesh.
void addMatrix(std::vector<double>& densities, const Mesh& grid, const Matrix& matrix, double unit) {
    for (int row = 0; row < grid.rows && !matrix.empty(); ++row) {
        forOverlaps(matrix.rows(), grid.rows, row, [&](int line, double lineShare) {
            const std::span<const double> values = matrix.row(line);
            for (int column = 0; column < grid.columns; ++column) {
                forOverlaps(matrix.columns(), grid.columns, column, [&](int entry, double share) {
                    densities[row * grid.columns + column] += unit * lineShare * share * values[entry];
                });
            }
        });
    }
}

/// Estimates the share of a slice or a volume that a clump would fill if all its gas had its peak density.
double shareFilledBy(const Scenario& scenario, const Clump& clump) {
    using std::numbers::pi;
    const double width = clump.width.cgs() / scenario.length();
    if (geometryOf(scenario).hasDepth()) {
        const double reach = geometryOf(scenario).reachOf(1) / width;
        return std::pow(width, 3) * (clump.shape == ClumpShape::Halo   ? 4 * pi * (reach - std::atan(reach))
                                     : clump.shape == ClumpShape::Flat ? 4 * pi / 3
                                                                       : std::pow(pi, 1.5));
    }
    const double covered = pi * width * clump.width.cgs() / scenario.height();
    return clump.shape == ClumpShape::Halo ? covered * std::log1p(1 / covered) : covered;
}

} // namespace

ImportedDensities importedDensities(const Scenario& scenario) {
    const Gas& gas = scenario.gas;
    const auto inUnit = [](const auto& values, Quantity unit) {
        return ImportedDensities{values.mean() * unit.cgs(), values.largest() * unit.cgs()};
    };
    return geometryOf(scenario).isLine()     ? ImportedDensities()
           : geometryOf(scenario).hasDepth() ? inUnit(gas.cube, gas.cubeUnit)
                                             : inUnit(gas.plane, gas.planeUnit);
}

std::vector<double> meshDensities(const Scenario& scenario) {
    const Gas& gas = scenario.gas;
    const Mesh grid = Mesh::of(scenario);
    std::vector<double> densities = hasStructure(scenario)
                                        ? zeldovichDensities({.universe = universeOf(scenario.cosmology),
                                                              .side = comovingMegaparsecs(scenario, scenario.length()),
                                                              .cells = grid.columns,
                                                              .redshift = structureRedshiftOf(scenario),
                                                              .seed = gas.webSeed})
                                        : cosmicWeb(gas, grid);
    std::vector<double> smooth(grid.columns);
    for (int column = 0; column < grid.columns; ++column) {
        smooth[column] = DensityTable(gas).meanOver(grid.spanOf(column));
    }
    const double ambient = gas.ambient.cgs();
    for (int first = 0; first < grid.size(); first += grid.columns) {
        for (int column = 0; column < grid.columns; ++column) {
            // The web gathers the ambient gas, but not what a table adds to it.
            const double gathered = gas.tableUnit ? ambient : smooth[column];
            densities[first + column] = densities[first + column] * gathered + (smooth[column] - gathered);
        }
    }
    for (const Clump& clump : gas.clumps) {
        addClump(densities, scenario, clump, 1);
    }
    geometryOf(scenario).hasDepth() ? addCube(densities, grid, gas.cube, gas.cubeUnit.cgs())
                                    : addMatrix(densities, grid, gas.plane, gas.planeUnit.cgs());
    return densities;
}

std::vector<double> meshTemperatures(const Scenario& scenario, const std::vector<double>& densities) {
    const double ambient = scenario.gas.temperature.cgs();
    std::vector<double> temperatures(densities.size());
    for (const Clump& clump : scenario.gas.clumps) {
        if (clump.temperature) {
            addClump(temperatures, scenario, clump, std::log(clump.temperature->cgs() / ambient));
        }
    }
    std::ranges::transform(temperatures, densities, temperatures.begin(), [ambient](double excess, double density) {
        return excess == 0 ? ambient : ambient * std::exp(excess / density);
    });
    return temperatures;
}

double typicalDensity(const Scenario& scenario) {
    Gas gas = scenario.gas;
    if (geometryOf(scenario).isLine()) {
        return meanDensity(gas, {0, scenario.length()});
    }
    double density = importedDensities(scenario).mean;
    for (const Clump& clump : std::exchange(gas.clumps, {})) {
        density += clump.peak.cgs() * std::min(shareFilledBy(scenario, clump), 1.0);
    }
    return density + meanDensity(gas, {0, scenario.length()});
}

std::string_view planeCaveat(const Scenario& scenario) {
    const auto isPoint = [&scenario](const Source& source) { return placeOf(scenario, source).has_value(); };
    return !geometryOf(scenario).hasVolume && std::ranges::any_of(scenario.sources, isPoint)
               ? "A plane that holds all sources is more ionised than the volume around it."
               : "";
}

} // namespace ionfront
