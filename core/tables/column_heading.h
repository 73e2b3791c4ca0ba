#pragma once

#include "core/base/units.h"

namespace ionfront {

enum class Logarithm : std::uint8_t { None, Decimal, Natural };

/// A column's heading taken apart: "log10(nH / cm^-3)", "x_kpc", "Radius [10^21 cm]".
struct ColumnHeading {
    std::string name; ///< in lower case, without separators
    std::string unit; ///< as written; empty if there is none
    Logarithm logarithm = Logarithm::None;

    static ColumnHeading of(std::string_view text);

    /// One of the column's unit, if that measures the dimension.
    [[nodiscard]] std::optional<Quantity> unitAs(Dimension dimension) const;
};

} // namespace ionfront
