#pragma once

#include "core/tables/column_heading.h"

namespace ionfront {

enum class Amount : std::uint8_t { Photons, Energy };
enum class Per : std::uint8_t { Wavelength, Frequency, Logarithm };

/// Says whether a spectrum's column counts photons or energy, and per what, as far as a name or a unit tells.
struct SpectralQuantity {

    std::optional<Amount> amount;
    std::optional<Per> per;

    /// Infers the quantity from whole words of a name, such as F_lambda, nuFnu or photons.
    static SpectralQuantity ofName(const ColumnHeading& heading);

    /// Infers the quantity from a unit's dimensions, or returns nothing if a part of the unit is not known. `per` is
    /// empty if no part gives it.
    static std::optional<SpectralQuantity> ofUnit(std::string_view unit);

    /// Infers the quantity from a unit, or a phrase such as "energy per unit wavelength", in a file's comments.
    static SpectralQuantity ofProse(std::string_view comments);
};

/// Returns whether a heading marks a spectrum. Either its name says per what the light is counted, or its unit counts
/// photons or energy and is not just a photon's energy, such as eV.
bool isSpectralQuantity(const ColumnHeading& heading);

} // namespace ionfront
