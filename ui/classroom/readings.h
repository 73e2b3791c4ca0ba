#pragma once

#include "ui/charts/view.h"

#include <QString>

/// Single numbers of a scene, by name: for the glance box and for lessons.
namespace ionfront {

struct Reading {
    std::string_view key;
    Unit unit; ///< of a bare number; lengths and times are shown in the unit that suits them
    std::optional<double> (*of)(const Scene&);

    /// "…" while the run is a preview or unfinished, and "–" if there is no such number.
    [[nodiscard]] QString textFor(const Scene& scene) const;
};

std::span<const Reading> readings();

/// Throws InputError.
const Reading& readingNamed(std::string_view key);

QString readingText(std::optional<double> cgs, Unit unit);

} // namespace ionfront
