#include "ui/render/text_width.h"

#include <QFontMetricsF>
#include <QHash>
#include <QRegularExpression>

namespace ionfront {

double textWidth(const QString& text, const QFont& font) {
    constexpr int mostKept = 2000;
    thread_local QHash<std::pair<QString, size_t>, double> kept;
    const std::pair key{text, qHashMulti(0, font, font.hintingPreference())};
    if (const auto known = kept.constFind(key); known != kept.constEnd()) {
        return *known;
    }
    if (kept.size() > mostKept) {
        kept.clear();
    }
    return kept[key] = QFontMetricsF(font).horizontalAdvance(text);
}

QString elided(const QString& text, const QFont& font, double width) {
    return textWidth(text, font) <= width ? text : QFontMetricsF(font).elidedText(text, Qt::ElideRight, width);
}

QString wrapped(const QString& text, const QFont& font, double width) {
    QStringList lines;
    static const QRegularExpression betweenWords(" (?!%)"); // A number keeps its per cent sign.
    for (const QString& word : text.split(betweenWords)) {
        if (!lines.isEmpty() && textWidth(lines.back() + ' ' + word, font) <= width) {
            lines.back() += ' ' + word;
        } else {
            lines << word;
        }
    }
    return lines.join('\n');
}

} // namespace ionfront
