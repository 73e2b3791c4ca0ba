#pragma once

#include "core/editing/notices.h"

namespace ionfront {

/// Returns a notice if points of a catalogue lie beyond the faces of the volume.
std::optional<Notice> catalogueOutside(const Scenario& scenario);

/// Returns a notice if a lone bubble grows beyond the radius out to which the directions keep it round.
std::optional<Notice> tooFewDirections(const Scenario& scenario);

/// Returns a notice if a volume's cells do not resolve its mean free path.
std::optional<Notice> pathWithinACell(const Scenario& scenario);

} // namespace ionfront
