#include "ui/classroom/help_dialog.h"

#include "core/io/text_file.h"
#include "ui/classroom/markdown_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QRegularExpression>
#include <QTabWidget>

namespace ionfront {

HelpDialog::HelpDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle("Help");
    static const QRegularExpression picture(R"(!\[[^\]]*\]\([^)]*\))");
    static const QRegularExpression link(R"(\[([^\]]*)\]\([^)]*\))");
    auto* const tabs = new QTabWidget;
    for (const auto& [title, page] : {std::pair{"&Physics", "model"},
                                      {"&Methods", "methods"},
                                      {"&Shortcuts", "shortcuts"},
                                      {"&Guide", "guide"},
                                      {"Si&mulations", "simulations"},
                                      {"&Reference", "reference"}}) {
        auto* const view = new MarkdownView;
        view->setAccessibleName(page);
        view->display(*parsedMarkdown(QString::fromStdString(readTextFile(QString(":/docs/%1.md").arg(page)))
                                          .remove(picture)
                                          .replace(link, "\\1")));
        tabs->addTab(view, title);
    }
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* const column = new QVBoxLayout(this);
    column->addWidget(tabs);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(std::min(parent->width(), 56 * fontMetrics().height()), parent->height() * 9 / 10);
}

} // namespace ionfront
