#include "ui/classroom/markdown_view.h"

#include <QEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace ionfront {

MarkdownView::MarkdownView(QWidget* parent) : QTextBrowser(parent) {
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    document()->setDocumentMargin(10);
}

void MarkdownView::display(const QString& markdown) {
    if (std::exchange(markdown_, markdown) != markdown) {
        typeset();
    }
}

QVariant MarkdownView::loadResource(int /*type*/, const QUrl& /*name*/) {
    QImage nothing(1, 1, QImage::Format_ARGB32); // given no value, the document would look for the file itself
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
    document()->setMarkdown(markdown_, {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    const double line = fontMetrics().height();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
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
