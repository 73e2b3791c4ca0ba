#pragma once

#include <QString>

/// These checks of text print the text if they fail, which a QVERIFY of QString's own functions does not.
namespace ionfront {

inline bool reportUnless(bool holds, const QString& text, const char* complaint, const QString& part) {
    if (!holds) {
        qWarning("“%s” %s “%s”", qPrintable(text.left(2000)), complaint, qPrintable(part));
    }
    return holds;
}

inline bool contains(const QString& text, const QString& part) {
    return reportUnless(text.contains(part), text, "does not contain", part);
}

inline bool lacks(const QString& text, const QString& part) {
    return reportUnless(!text.contains(part), text, "contains", part);
}

inline bool startsWith(const QString& text, const QString& part) {
    return reportUnless(text.startsWith(part), text, "does not start with", part);
}

inline bool endsWith(const QString& text, const QString& part) {
    return reportUnless(text.endsWith(part), text, "does not end with", part);
}

} // namespace ionfront
