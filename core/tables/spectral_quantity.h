#pragma once

#include "core/tables/column_heading.h"

namespace ionfront {

enum class Amount : std::uint8_t { Photons, Energy };
enum class Per : std::uint8_t { Wavelength, Frequency, Logarithm };

/// What a spectrum's column holds, as far as a name or a unit tells.
struct SpectralQuantity {

    std::optional<Amount> amount;
    std::optional<Per> per;

    /// From whole words: F_lambda, nuFnu, photons.
    static SpectralQuantity ofName(const ColumnHeading& heading);

    /// From its dimensions; nothing if some part of it is not known. `per` is empty where no part gives it.
    static std::optional<SpectralQuantity> ofUnit(std::string_view unit);

    /// From a unit, or a phrase such as "energy per unit wavelength", in a file's comments.
    static SpectralQuantity ofProse(std::string_view comments);
};

/// Whether the name or the unit says both what is counted and per what, or the unit is one of energy flux.
bool isSpectralQuantity(const ColumnHeading& heading);

} // namespace ionfront
