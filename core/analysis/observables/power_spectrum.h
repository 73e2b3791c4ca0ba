#pragma once

#include "core/base/fourier_cube.h"

#include <vector>

namespace ionfront {

/// The modes of a cube whose wavenumbers lie within one half of an octave.
struct PowerBin {
    double wavenumber = 0; ///< The mean of the modes' wavenumbers.
    double power = 0;      ///< Δ² = k³ P/(2π²), with the mean of their powers P.
    int modes = 0;         ///< A mode and its conjugate count as two.
};

/// Returns the power spectrum of the values in a periodic cube with sides of this length, up to the Nyquist wavenumber.
/// The bins depend on that length alone, so that grids can be compared.
std::vector<PowerBin> powerSpectrumOf(FourierCube cube, double length);

} // namespace ionfront
