#pragma once

#include "core/base/units.h"

namespace ionfront {

enum class Logarithm : std::uint8_t { None, Decimal, Natural, Magnitude };

/// Holds the parts of a column's heading, such as "log10(nH / cm^-3)", "x_kpc" or "Radius [10^21 cm]".
struct ColumnHeading {
    std::string name;               ///< The name in lower case, without separators.
    std::vector<std::string> words; ///< The separate words of the name.
    std::string unit;               ///< The unit as it is written, or empty if there is none.
    Logarithm logarithm = Logarithm::None;

    static ColumnHeading of(std::string_view text);

    /// Returns whether the name has one of the words in `among`, which are separated by spaces.
    [[nodiscard]] bool hasWord(std::string_view among) const;

    /// Returns the column's unit with any factor, such as 10²¹ cm, or nothing if it is not a unit of this dimension. It
    /// may be one that follows the redshift.
    [[nodiscard]] std::optional<Quantity> unitAs(Dimension dimension) const;
};

} // namespace ionfront
