#pragma once

#include <QFont>

namespace ionfront {

/// Returns the width of one line in pixels. Widths are remembered, since shaping a text is slow and each frame has much
/// the same ones.
double textWidth(const QString& text, const QFont& font);

/// Returns the text, cut short with an ellipsis if it is wider than this.
QString elided(const QString& text, const QFont& font, double width);

/// Returns the text broken between words into lines of at most this width.
QString wrapped(const QString& text, const QFont& font, double width);

} // namespace ionfront
