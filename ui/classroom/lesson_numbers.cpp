#include "ui/classroom/lesson_numbers.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextCursor>

namespace ionfront {
namespace {

const QRegularExpression& numberPattern() {
    static const QRegularExpression pattern(R"(\{\{\h*([^{}=\s]*)\h*(?:=([^{}\n]*))?\}\})");
    return pattern;
}

} // namespace

LessonNumber LessonNumber::parse(const QString& written) {
    const QRegularExpressionMatch match = numberPattern().match(written);
    LessonNumber number{&numberNamed(match.captured(1).toStdString())};
    if (match.hasCaptured(2)) {
        number.stated = parseQuantity(match.captured(2).toStdString(), number.named->unit).cgs();
    }
    return number;
}

QStringList numbersWrittenIn(const QString& text) {
    QStringList numbers;
    for (const QRegularExpressionMatch& match : numberPattern().globalMatch(text)) {
        numbers << match.captured();
    }
    return numbers;
}

void fillInNumbers(QTextDocument& document, NumberSources sources) {
    for (QTextCursor found = document.find(numberPattern()); !found.isNull();
         found = document.find(numberPattern(), found)) {
        const QRegularExpressionMatch match = numberPattern().match(found.selectedText());
        const auto named = std::ranges::find(namedNumbers(), match.captured(1).toStdString(), &NamedNumber::key);
        if (named != namedNumbers().end()) {
            found.insertText(
                named->textFor(match.hasCaptured(2) ? sources.stated : sources.live).replace(' ', QChar::Nbsp));
        }
    }
}

} // namespace ionfront
