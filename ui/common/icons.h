#pragma once

#include <QIcon>

namespace ionfront {

enum class Glyph : std::uint8_t { Play, Stop, Pin, Maximise, Restore };

/// Drawn afresh at every size, in the application's colours.
QIcon iconOf(Glyph glyph);

} // namespace ionfront
