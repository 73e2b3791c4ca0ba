#include "ui/web/pages/lesson_html.h"

#include "core/base/input_error.h"
#include "ui/common/wording.h"
#include "ui/web/pages/html.h"

#include <QTextBlock>
#include <QTextDocument>
#include <QTextList>
#include <QTextTable>

namespace ionfront {
namespace {

/// Braces that Markdown has brought together are not checked with the lesson, and stay as they are if they are no
/// number.
std::optional<LessonNumber> numberWrittenAs(const QString& written) {
    try {
        return LessonNumber::parse(written);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

class LessonHtmlWriter {
public:
    explicit LessonHtmlWriter(const TextFillings& fillings) : fillings_(fillings) {}

    QString write(QTextDocument& document) {
        for (QTextFrame::iterator part = document.rootFrame()->begin(); !part.atEnd(); ++part) {
            if (const auto* const table = qobject_cast<QTextTable*>(part.currentFrame())) {
                closeListsBeyond(0);
                writeTable(*table);
            } else {
                writeBlock(part.currentBlock());
            }
        }
        closeListsBeyond(0);
        return html_.replace("</pre><pre>", "\n");
    }

private:
    [[nodiscard]] QString withNumbers(QString text) const {
        QString html;
        for (const QString& written : numbersWrittenIn(text)) {
            if (const std::optional<LessonNumber> number = numberWrittenAs(written)) {
                const qsizetype at = text.indexOf(written);
                const std::optional<QString> value = fillings_.textOf(*number);
                html += text.first(at).toHtmlEscaped() +
                        (value ? QString(*value).replace(' ', QChar::Nbsp).toHtmlEscaped()
                               : htmlElement("span data-number='" + qt(number->named->key) + "'", "…"));
                text.remove(0, at + written.size());
            }
        }
        return html + text.toHtmlEscaped();
    }

    [[nodiscard]] QString spansOf(const QTextBlock& block) const {
        QString html;
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            const QTextCharFormat& format = range.format;
            QString span = withNumbers(block.text().mid(range.start, range.length))
                               .remove(QChar::ObjectReplacementCharacter)
                               .replace(QChar::LineSeparator, "<br>");
            const bool bold = format.fontWeight() > QFont::Normal && block.blockFormat().headingLevel() == 0;
            const bool code = format.hasProperty(QTextFormat::FontFamilies) || format.fontFixedPitch();
            for (const auto& [applies, tag] :
                 {std::pair{bold, "strong"},
                  {format.fontItalic() || (format.fontUnderline() && !format.isAnchor()), "em"},
                  {format.fontStrikeOut(), "s"},
                  {code, "code"}}) {
                span = applies ? htmlElement(tag, span) : span;
            }
            const std::optional<QString> target =
                format.isAnchor() ? fillings_.targetOf(format.anchorHref()) : std::nullopt;
            html += target ? htmlElement("a href='#' data-target='" + *target + "'", span) : span;
        }
        return html;
    }

    void closeListsBeyond(qsizetype depth) {
        while (openLists_.size() > depth) {
            html_ += "</li></" + openLists_.takeLast() + '>';
        }
    }

    void writeItem(const QTextBlock& block, const QTextList& list) {
        const int depth = std::max(list.format().indent(), 1);
        const QString tag = list.format().style() == QTextListFormat::ListDecimal ? "ol" : "ul";
        closeListsBeyond(openLists_.value(depth - 1) == tag ? depth : depth - 1);
        if (openLists_.size() < depth) {
            openLists_ << tag;
            html_ += '<' + tag + "><li>";
        } else {
            html_ += "</li><li>";
        }
        const QTextBlockFormat::MarkerType marker = block.blockFormat().marker();
        html_ += (marker == QTextBlockFormat::MarkerType::Checked     ? "☑ "
                  : marker == QTextBlockFormat::MarkerType::Unchecked ? "☐ "
                                                                      : "") +
                 spansOf(block);
    }

    void writeBlock(const QTextBlock& block) {
        const QTextBlockFormat format = block.blockFormat();
        if (const QTextList* const list = block.textList()) {
            writeItem(block, *list);
            return;
        }
        closeListsBeyond(format.indent());
        if (format.hasProperty(QTextFormat::BlockTrailingHorizontalRulerWidth)) {
            html_ += "<hr>";
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            html_ += htmlElement("pre", withNumbers(block.text()));
        } else if (const QString spans = spansOf(block); !spans.isEmpty()) {
            html_ += htmlElement(format.headingLevel() > 0                          ? "h3"
                                 : format.hasProperty(QTextFormat::BlockQuoteLevel) ? "p class='formula'"
                                                                                    : "p",
                                 spans);
        }
    }

    void writeTable(const QTextTable& table) {
        QString rows;
        for (int row = 0; row < table.rows(); ++row) {
            QString cells;
            for (int column = 0; column < table.columns(); ++column) {
                cells += htmlElement(row == 0 ? "th" : "td",
                                     spansOf(table.cellAt(row, column).firstCursorPosition().block()));
            }
            rows += htmlElement("tr", cells);
        }
        html_ += htmlElement("table", rows);
    }

    const TextFillings& fillings_;
    QString html_;
    QStringList openLists_;
};

} // namespace

QString lessonHtml(const QTextDocumentFragment& text, const TextFillings& fillings) {
    QTextDocument document;
    QTextCursor(&document).insertFragment(text);
    return LessonHtmlWriter(fillings).write(document);
}

std::vector<LessonNumber> numbersQuotedIn(const QTextDocumentFragment& text) {
    std::vector<LessonNumber> numbers;
    for (const QString& written : numbersWrittenIn(text.toPlainText())) {
        if (const std::optional<LessonNumber> number = numberWrittenAs(written)) {
            numbers.push_back(*number);
        }
    }
    return numbers;
}

} // namespace ionfront
