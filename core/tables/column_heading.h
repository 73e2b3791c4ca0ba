#pragma once

#include "core/base/units.h"

namespace ionfront {

enum class Logarithm : std::uint8_t { None, Decimal, Natural, Magnitude };

/// A column's heading taken apart: "log10(nH / cm^-3)", "x_kpc", "Radius [10^21 cm]".
struct ColumnHeading {
    std::string name;               ///< in lower case, without separators
    std::vector<std::string> words; ///< of the name
    std::string unit;               ///< as written; empty if there is none
    Logarithm logarithm = Logarithm::None;

    static ColumnHeading of(std::string_view text);

    /// Whether the name has one of these words, which stand between spaces.
    [[nodiscard]] bool hasWord(std::string_view among) const;

    /// One of the column's unit, if that measures the dimension.
    [[nodiscard]] std::optional<Quantity> unitAs(Dimension dimension) const;
};

} // namespace ionfront
