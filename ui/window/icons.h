#pragma once

#include <QIcon>

namespace ionfront {

enum class Glyph : std::uint8_t { Play, Pause, Stop };

QIcon iconOf(Glyph glyph);

} // namespace ionfront
