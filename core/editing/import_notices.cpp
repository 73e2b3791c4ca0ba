#include "core/editing/import_notices.h"

#include "core/base/numbers.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"

namespace ionfront {

std::optional<double> overdensityAtSources(const Scenario& scenario, const Source& source, std::string_view order) {
    constexpr std::size_t fewest = 10;
    constexpr std::size_t most = 500;
    const Cube& cube = scenario.gas.cube;
    const std::span<const SourceCatalogue::Entry> entries = source.catalogue.entries();
    if (!usesCatalogue(scenario, source) || cube.empty() || entries.size() < fewest ||
        cube.meanSquare() <= 1.0001 * cube.mean() * cube.mean()) {
        return std::nullopt;
    }
    const double unit = catalogueLength(scenario, source) / scenario.length();
    std::vector<float> densities;
    for (const SourceCatalogue::Entry& entry : entries.first(std::min(entries.size(), most))) {
        std::size_t cell = 0;
        for (std::size_t axis = 3; axis-- > 0;) {
            const double share = entry.place.at(order[axis] - 'x') * unit;
            const int side = cube.sides().at(axis);
            cell = cell * side + std::min(static_cast<int>((share - std::floor(share)) * side), side - 1);
        }
        densities.push_back(cube.values()[cell]);
    }
    const auto middle = densities.begin() + std::ssize(densities) / 2;
    std::ranges::nth_element(densities, middle);
    return *middle / cube.mean();
}

/// Haloes lie some standard deviations above the mean, and points at random a little below it.
std::optional<std::string> betterOrderOfAxes(const Scenario& scenario, const Source& source) {
    const std::optional<double> present = overdensityAtSources(scenario, source);
    if (!present) {
        return std::nullopt;
    }
    const Cube& cube = scenario.gas.cube;
    const double spread = std::min(std::sqrt(cube.meanSquare() / (cube.mean() * cube.mean()) - 1), 1.0);
    std::optional<std::string> best;
    double highest = std::max(*present, 1.0) * (1 + spread / 2);
    for (std::string order = "xyz"; std::next_permutation(order.begin(), order.end());) {
        if (const double overdensity = overdensityAtSources(scenario, source, order).value_or(0);
            overdensity > highest) {
            highest = overdensity;
            best = order;
        }
    }
    return best;
}

std::optional<Notice> sourcesAvoidTheGas(const Scenario& scenario) {
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const Source& source = scenario.sources[i];
        const std::optional<double> present = overdensityAtSources(scenario, source);
        const std::optional<std::string> better = betterOrderOfAxes(scenario, source);
        if (!present || (!better && *present > 1)) {
            continue;
        }
        const std::string text = "The points of source " + std::to_string(i + 1) +
                                 " avoid the dense gas: they lie at " + prettyNumber(*present, 2) + " times its mean";
        if (!better) {
            return Notice{text + ". They may belong to another box, or have another unit."};
        }
        std::string moved;
        std::ranges::copy_if(std::string_view("xyz"), std::back_inserter(moved),
                             [&](char axis) { return (*better)[axis - 'x'] != axis; });
        return Notice{text + ", but would at " +
                      prettyNumber(overdensityAtSources(scenario, source, *better).value_or(0), 2) +
                      (moved.size() == 2 ? std::string(" with ") + moved[0] + " and " + moved[1] + " swapped"
                                         : " with the axes in another order") +
                      ". The order of the cube's axes is probably wrong: import it again, or give it another with the "
                      "entry “axes”."};
    }
    return std::nullopt;
}

std::optional<Notice> densitiesLookComoving(const Scenario& scenario) {
    const double imported = importedDensities(scenario).mean;
    const Quantity unit = geometryOf(scenario).hasDepth() ? scenario.gas.cubeUnit : scenario.gas.planeUnit;
    if (!scenario.expands() || scenario.cosmology.redshift->number < 1 || followsRedshift(unit.unit) ||
        relativeChange(imported, cosmicDensity(scenario.cosmology, 0)) > 0.4) {
        return std::nullopt;
    }
    return Notice{"The imported gas averages " + prettyText({imported, Unit::PerCubicCentimetre}) +
                  ", which is about the cosmic mean of today and not of z = " +
                  prettyNumber(scenario.cosmology.redshift->number) +
                  ". If its densities are comoving, import them as divided by their mean."};
}

std::optional<Notice> ambientBeneathImport(const Scenario& scenario) {
    const Gas& gas = scenario.gas;
    const bool cosmicProfile = !gas.table.empty() && gas.tableUnit && followsRedshift(gas.tableUnit->unit);
    const double imported = importedDensities(scenario).mean + (cosmicProfile ? gas.tableUnit->cgs() : 0);
    if (imported == 0 || gas.ambient != Gas().ambient || gas.ambient.cgs() < 0.01 * imported) {
        return std::nullopt;
    }
    Scenario alone = scenario;
    alone.gas.ambient.number = 0;
    return Notice{"The default ambient gas of " + prettyText(gas.ambient) + " is added to the " +
                      (cosmicProfile                     ? "profile, whose unit is "
                       : geometryOf(scenario).hasDepth() ? "cube, whose mean is "
                                                         : "plane, whose mean is ") +
                      prettyText({imported, Unit::PerCubicCentimetre}) + ".",
                  "Remove the ambient gas", alone};
}

} // namespace ionfront
