#pragma once

#include "ui/classroom/lesson.h"

namespace ionfront {

/// Says what the links and the numbers in a lesson's text become.
struct TextFillings {
    /// Returns where a link leads, as the page's script knows it. Without that, a link is plain text.
    std::function<std::optional<QString>(const QString& address)> targetOf = [](const QString&) {
        return std::nullopt;
    };

    /// Returns a number's text. Without that, the page's script fills the number in.
    std::function<std::optional<QString>(const LessonNumber&)> textOf = [](const LessonNumber&) {
        return std::nullopt;
    };
};

/// Returns a part of a lesson as HTML: its paragraphs, headings, formulas, lists, code and tables. All else is text.
QString lessonHtml(const QTextDocumentFragment& text, const TextFillings& fillings);

/// Returns the numbers that a part of a lesson quotes.
std::vector<LessonNumber> numbersQuotedIn(const QTextDocumentFragment& text);

} // namespace ionfront
