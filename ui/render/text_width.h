#pragma once

#include <QFont>

namespace ionfront {

/// Of one line, in pixels. Widths are remembered, since shaping a text is slow and each frame has much the same ones.
double textWidth(const QString& text, const QFont& font);

/// With an ellipsis at its end, if it is wider than this.
QString elided(const QString& text, const QFont& font, double width);

/// Broken between words into lines of at most this width.
QString wrapped(const QString& text, const QFont& font, double width);

} // namespace ionfront
