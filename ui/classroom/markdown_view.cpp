#include "ui/classroom/markdown_view.h"

#include <QAbstractTextDocumentLayout>
#include <QEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

#include <cmath>

namespace ionfront {
namespace {

/// Removes the sizes and replaces the link colour that the parser has taken from the application's look at that moment.
void restyleCharacters(const QTextBlock& block, const QPalette& palette) {
    for (QTextLayout::FormatRange range : block.textFormats()) {
        range.format.clearProperty(QTextFormat::FontPointSize);
        range.format.clearProperty(QTextFormat::FontPixelSize);
        if (range.format.isAnchor()) {
            range.format.setForeground(palette.link());
        }
        QTextCursor cursor(block);
        cursor.setPosition(block.position() + range.start);
        cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(range.format);
    }
}

} // namespace

std::unique_ptr<QTextDocument> parsedMarkdown(const QString& markdown) {
    auto document = std::make_unique<QTextDocument>();
    document->setMarkdown(markdown, {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    return document;
}

MarkdownView::MarkdownView(QWidget* parent) : QTextBrowser(parent) {
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
}

void MarkdownView::display(const QTextDocument& text) {
    const QTextDocumentFragment next(&text);
    if (std::exchange(text_, next).toHtml() != next.toHtml()) {
        typeset();
    }
}

void MarkdownView::growWithText() {
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            [this](QSizeF size) { setFixedHeight(static_cast<int>(std::ceil(size.height()))); });
}

QVariant MarkdownView::loadResource(int /*type*/, const QUrl& /*name*/) {
    QImage nothing(1, 1, QImage::Format_ARGB32); // Given no value, the document would look for the file itself.
    nothing.fill(Qt::transparent);
    return nothing;
}

void MarkdownView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        typeset();
    }
}

void MarkdownView::typeset() {
    const int scrolled = verticalScrollBar()->value();
    document()->clear();
    document()->setDocumentMargin(10);
    const double line = fontMetrics().height();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    cursor.insertFragment(text_);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        restyleCharacters(block, palette());
        cursor.setPosition(block.position());
        QTextBlockFormat format = block.blockFormat();
        const bool formula = format.hasProperty(QTextFormat::BlockQuoteLevel);
        const bool code = format.hasProperty(QTextFormat::BlockCodeLanguage);
        const bool packed = cursor.currentTable() != nullptr ||
                            (code && block.next().blockFormat().hasProperty(QTextFormat::BlockCodeLanguage));
        format.setTopMargin(format.headingLevel() > 0 && block.position() > 0 ? 0.7 * line : 0);
        format.setBottomMargin(packed ? 0 : 0.55 * line);
        format.setLineHeight(packed ? 100 : 112, QTextBlockFormat::ProportionalHeight);
        if (formula) {
            format.setLeftMargin(0);
            format.setRightMargin(0);
            format.setAlignment(Qt::AlignHCenter);
            format.setBackground(palette().window());
        }
        format.setLeftMargin(code ? line : format.leftMargin());
        cursor.setBlockFormat(format);
        if (QTextTable* const table = cursor.currentTable()) {
            QTextTableFormat look = table->format();
            look.setBorderCollapse(true);
            look.setBorder(1);
            look.setBorderBrush(palette().mid());
            look.setCellPadding(4);
            look.setBottomMargin(0.6 * line);
            table->setFormat(look);
        }
    }
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
    verticalScrollBar()->setValue(scrolled);
}

} // namespace ionfront
