#pragma once

#include "core/base/units.h"
#include "core/tables/inquiry.h"

#include <limits>

/// These functions decide what the numbers in a plane or a cube stand for.
namespace ionfront {

enum class Holds : std::uint8_t {
    Density,
    Multiples, ///< The values are Δ, the density over the cosmic mean.
    Contrast,  ///< The values are δ = Δ - 1.
    Relative,  ///< The values are in any unit, and are divided by their own mean to give Δ.
    LogDensity,
    LogMultiples,
    LnDensity,
    LnMultiples,
};

/// Returns the word by which the entry `holds` names a meaning.
std::string wordOf(Holds holds);

/// Returns whether the values are densities or multiples of the mean as they stand, up to a factor.
bool isLinear(Holds holds);

/// Undoes a logarithm or a contrast.
double linearValue(double value, Holds holds);

/// Returns the density of hydrogen that a text such as "m^-3", "2 mean" or "g/cm^3" names, or nothing.
std::optional<Quantity> densityUnitIn(std::string_view text);

/// What is known of the numbers. A unit is empty if nothing has named it.
struct DensityMeaning {
    Holds holds = Holds::Density;
    std::optional<Quantity> unit;
    std::string doubt;

    /// Returns the meaning that a comment or an attribute declares, such as "log10(n_H / cm^-3)", or nothing.
    static std::optional<DensityMeaning> declaredIn(std::string_view text);

    /// Returns a phrase for the notice, such as "the contrast δ".
    [[nodiscard]] std::string phrase() const;
};

struct ValueSummary {
    double least = std::numeric_limits<double>::infinity();
    double sum = 0;
    double count = 0;

    [[nodiscard]] double mean() const { return sum / count; }
};

/// Returns the likeliest meaning of values of which some are negative, and so no densities.
DensityMeaning meaningOfNegatives(const ValueSummary& values);

/// Returns the meaning that the entries `holds` and `unit` give, or nothing if there are none. Throws InputError.
std::optional<DensityMeaning> givenMeaning(const Inquiry& inquiry, const std::optional<DensityMeaning>& declared);

/// Notes the question of what the values are, with this as its answer.
void noteMeaning(Inquiry& inquiry, const DensityMeaning& meaning);

} // namespace ionfront
