#pragma once

#include "core/arrays/array_file.h"

#include <bit>
#include <cstdint>

namespace ionfront {

/// Says how a number is stored.
struct NumberType {
    enum class Kind : std::uint8_t { Floating, Signed, Unsigned };

    Kind kind = Kind::Floating;
    std::size_t bytes = 4;
    std::endian order = std::endian::little;

    /// Decodes numbers that lie `stride` bytes apart.
    void decode(const char* first, std::size_t stride, std::span<double> values) const;
};

/// An array whose values lie at equal steps in a stream of bytes.
struct PackedArray {
    ArrayInfo info;
    NumberType type;
    std::uint64_t start = 0; ///< The first value begins at this byte.
    std::size_t stride = 4;  ///< The step is longer than a value if the array is one field of records.
};

/// No header of a .npy file is read beyond this many bytes.
inline constexpr std::size_t longestNpyHeader = 20'000;

/// Reads the header in the first bytes of a .npy file, and returns its array, or one for each numeric field of its
/// records. Throws InputError, also if the file is too short for the values.
std::vector<PackedArray> arraysInNpy(std::string_view firstBytes, std::uint64_t fileBytes);

} // namespace ionfront
