#pragma once

#include <complex>
#include <memory>
#include <span>

namespace ionfront {

/// A periodic cube of floats that FFTW turns into its Fourier modes and back, in place. Neither way is normalised.
class FourierCube {
public:
    /// Makes a cube of zeros, with this many values along a side.
    explicit FourierCube(int side);

    [[nodiscard]] int side() const { return side_; }

    /// Returns the values along x of one row. The rows are numbered along y first, then along z.
    [[nodiscard]] std::span<float> valuesOf(int row) {
        return {reinterpret_cast<float*>(modesOf(row).data()), static_cast<std::size_t>(side_)};
    }

    /// Returns the modes of one row that have 0 to side/2 waves along x. The others are their complex conjugates.
    [[nodiscard]] std::span<std::complex<float>> modesOf(int row) {
        const std::size_t count = side_ / 2 + 1;
        return {modes_.get() + row * count, count};
    }

    /// Returns how many waves the modes of an index have along y or z, with a sign.
    [[nodiscard]] int wavesOf(int index) const { return 2 * index <= side_ ? index : index - side_; }

    void toModes();
    void toValues();

private:
    int side_;
    std::unique_ptr<std::complex<float>, void (*)(void*)> modes_;
};

} // namespace ionfront
