#pragma once

#include <QTextBrowser>

namespace ionfront {

/// Shows Markdown and nothing else: no HTML, no images and no other files. It follows no link by itself.
class MarkdownView : public QTextBrowser {
    Q_OBJECT

public:
    explicit MarkdownView(QWidget* parent = nullptr);

    /// Keeps the place to which it is scrolled.
    void display(const QString& markdown);

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void typeset();

    QString markdown_;
};

} // namespace ionfront
