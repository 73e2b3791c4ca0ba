#pragma once

#include "ui/charts/view/view.h"

#include <QString>

/// The numbers that a lesson can quote by name, such as {{front_speed}}.
namespace ionfront {

struct NamedNumber {
    std::string_view key;
    Unit unit; ///< of a bare number; lengths and times are shown in the unit that suits them
    std::optional<double> (*of)(const PlotInputs&);

    /// "…" while the run is a preview or unfinished, and "–" if there is no such number.
    [[nodiscard]] QString textFor(const PlotInputs& inputs) const;
};

std::span<const NamedNumber> namedNumbers();

/// Throws InputError.
const NamedNumber& numberNamed(std::string_view key);

QString numberText(std::optional<double> cgs, Unit unit);

} // namespace ionfront
