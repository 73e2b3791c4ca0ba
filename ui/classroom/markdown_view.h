#pragma once

#include <QTextBrowser>
#include <QTextDocumentFragment>

#include <memory>

namespace ionfront {

/// Parses CommonMark with GitHub's tables and task lists, and no HTML. It may be called on any thread.
std::unique_ptr<QTextDocument> parsedMarkdown(const QString& markdown);

/// Shows Markdown and nothing else: no HTML, no images and no other files. It follows no link by itself.
class MarkdownView : public QTextBrowser {
    Q_OBJECT

public:
    explicit MarkdownView(QWidget* parent = nullptr);

    /// Shows the text, and keeps the place to which the view is scrolled.
    void display(const QTextDocument& text);

    /// Makes the view as tall as its text from now on, so that it never scrolls.
    void growWithText();

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void typeset();

    QTextDocumentFragment text_;
};

} // namespace ionfront
