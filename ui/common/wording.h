#pragma once

#include "core/base/numbers.h"

#include <QString>

namespace ionfront {

inline QString qt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

inline QString pretty(double value, int digits = 3) {
    return qt(prettyNumber(value, digits));
}

/// Escapes the text, since a tooltip would otherwise read it as markup.
inline QString asTooltip(const QString& text) {
    return "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

} // namespace ionfront
