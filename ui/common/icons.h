#pragma once

#include <QIcon>

namespace ionfront {

enum class Glyph : std::uint8_t { Play, Stop, Pin, Maximise, Restore };

/// Returns an icon that is drawn afresh at every size, in the application's colours.
QIcon iconOf(Glyph glyph);

} // namespace ionfront
