#include "core/scenario/cosmic_web.h"

#include <numbers>
#include <numeric>
#include <random>

namespace ionfront {

std::vector<double> cosmicWeb(const Gas& gas, const Mesh& grid) {
    constexpr int waves = 240;
    constexpr double turn = 2 * std::numbers::pi;
    const double contrast = gas.webContrast;
    if (contrast == 0) {
        std::vector<double> even(grid.size(), 1);
        return even;
    }
    std::vector<double> field(grid.size());

    // The standard distributions differ between libraries, so the engine's numbers are used directly.
    std::mt19937 engine(gas.webSeed);
    const auto shareFrom = [](std::mt19937& numbers) { return std::ldexp(static_cast<double>(numbers()), -32); };
    const auto share = [&] { return shareFrom(engine); };
    std::mt19937 tilts(~static_cast<std::uint32_t>(gas.webSeed)); // Only a volume's waves lean out of the x–y plane.
    std::vector<double> cosines(grid.columns);
    std::vector<double> sines(grid.columns);
    double variance = 0;
    for (int wave = 0; wave < waves; ++wave) {
        const double octaves =
            // The wavelength lies within two octaves of the web's scale, and short waves are the more frequent.
            4 * std::pow((wave + share()) / waves, 1.5) - 2;
        const double wavenumber = turn / (gas.webScale.cgs() * std::exp2(octaves));
        const double amplitude = std::exp2(0.45 * octaves);
        const double direction = turn * share();
        const double phase = turn * share();
        const double alongZ = grid.layers > 1 ? 2 * shareFrom(tilts) - 1 : 0;
        const double inPlane = wavenumber * std::sqrt(1 - alongZ * alongZ);
        variance += amplitude * amplitude / 2;
        for (int column = 0; column < grid.columns; ++column) {
            const double angle = inPlane * std::cos(direction) * grid.spanOf(column).middle() + phase;
            cosines[column] = amplitude * std::cos(angle);
            sines[column] = amplitude * std::sin(angle);
        }
        for (int row = 0; row < grid.rows * grid.layers; ++row) {
            const double angle = inPlane * std::sin(direction) * grid.spanOf(row % grid.rows).middle() +
                                 wavenumber * alongZ * grid.spanOf(row / grid.rows).middle();
            const double cosine = std::cos(angle);
            const double sine = std::sin(angle);
            for (int column = 0; column < grid.columns; ++column) {
                field[row * grid.columns + column] += cosines[column] * cosine - sines[column] * sine;
            }
        }
    }
    const double scale = contrast / std::sqrt(variance);
    std::ranges::for_each(field, [=](double& value) { value = std::exp(scale * value); });
    // A domain that holds only a few waves would otherwise lie in one knot or in one void.
    const double mean = std::accumulate(field.begin(), field.end(), 0.0) / grid.size();
    std::ranges::for_each(field, [mean](double& value) { value /= mean; });
    return field;
}

} // namespace ionfront
