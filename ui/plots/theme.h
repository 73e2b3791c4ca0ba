#pragma once

#include <QColor>

namespace ionfront::theme {

inline constexpr QColor paper{255, 255, 255};
inline constexpr QColor chrome{244, 246, 249};
inline constexpr QColor ink{29, 36, 48};
inline constexpr QColor faintInk{98, 108, 124};
inline constexpr QColor grid{230, 234, 240};
inline constexpr QColor gas{0, 104, 178};
inline constexpr QColor light{204, 102, 0};
inline constexpr QColor error{180, 35, 24};

inline QColor translucent(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace ionfront::theme
