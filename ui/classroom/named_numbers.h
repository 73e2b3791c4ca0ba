#pragma once

#include "ui/charts/view/view.h"

#include <QString>

/// These are the numbers that a lesson can quote by name, such as {{front_speed}}.
namespace ionfront {

struct NamedNumber {
    std::string_view key;
    Unit unit; ///< This is the unit of a bare stated value. Lengths and times are shown in the unit that suits them.
    std::optional<double> (*of)(const PlotInputs&);

    /// Returns the number with its unit, "…" while the run is a preview or unfinished, and "–" if it has no such
    /// number.
    [[nodiscard]] QString textFor(const PlotInputs& inputs) const;
};

std::span<const NamedNumber> namedNumbers();

/// Throws InputError for an unknown key, naming the nearest.
const NamedNumber& numberNamed(std::string_view key);

QString numberText(std::optional<double> cgs, Unit unit);

} // namespace ionfront
