#include "core/analysis/observables/power_spectrum.h"

#include <cmath>
#include <numbers>

namespace ionfront {

std::vector<PowerBin> powerSpectrumOf(FourierCube cube, double length) {
    struct Shell {
        double squares = 0;
        int modes = 0;
    };
    const int side = cube.side();
    cube.toModes();
    std::vector<Shell> bySquaredWaves(side * side / 4 + 1);
    for (int row = 0; row < side * side; ++row) {
        const int y = cube.wavesOf(row % side);
        const int z = cube.wavesOf(row / side);
        const std::span modes = cube.modesOf(row);
        for (int x = 0; x * x + y * y + z * z < std::ssize(bySquaredWaves); ++x) {
            const int copies = x == 0 || 2 * x == side ? 1 : 2;
            Shell& shell = bySquaredWaves[x * x + y * y + z * z];
            shell.squares += copies * std::norm(std::complex<double>(modes[x]));
            shell.modes += copies;
        }
    }
    std::vector<PowerBin> bins;
    for (int squared = 1; squared < std::ssize(bySquaredWaves); ++squared) {
        const auto index = static_cast<std::size_t>(std::lround(std::log2(squared)));
        bins.resize(index + 1);
        const auto [squares, modes] = bySquaredWaves[squared];
        bins[index] = {bins[index].wavenumber + modes * std::sqrt(squared), bins[index].power + squares,
                       bins[index].modes + modes};
    }
    std::erase_if(bins, [](const PowerBin& bin) { return bin.modes == 0; });
    for (PowerBin& bin : bins) {
        bin.wavenumber *= 2 * std::numbers::pi / length / bin.modes;
        // A mode has P = |FFT|² V/N², for N values in a volume V.
        bin.power *= std::pow(bin.wavenumber * length, 3) / std::pow(side, 6) / bin.modes /
                     (2 * std::numbers::pi * std::numbers::pi);
    }
    return bins;
}

} // namespace ionfront
