#pragma once

#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

namespace ionfront {

bool isNpy(std::string_view bytes);

/// Describes the array in a file of NumPy's .npy format.
struct NpyArray {
    enum class Kind : std::uint8_t { Floating, Signed, Unsigned };

    /// No header is read beyond this many bytes.
    static constexpr std::size_t longestHeader = 10'000;

    std::vector<std::size_t> shape;
    bool firstAxisFastest = false;
    std::size_t start = 0; ///< The values begin at this byte of the file.
    Kind kind = Kind::Floating;
    std::size_t valueBytes = 0;
    std::endian order = std::endian::little;

    /// Reads the header from the first bytes of a file. Throws InputError, also if the file is too short for the
    /// values.
    static NpyArray of(std::string_view firstBytes, std::size_t fileBytes);

    /// Decodes the nth value among some bytes of the array.
    [[nodiscard]] double valueAt(std::string_view values, std::size_t index) const;
};

} // namespace ionfront
