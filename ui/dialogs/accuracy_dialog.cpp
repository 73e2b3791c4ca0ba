#include "ui/dialogs/accuracy_dialog.h"

#include "core/analysis/runs/accuracy.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>

namespace ionfront {

AccuracyDialog::AccuracyDialog(Document& document, QWidget* parent)
    : JobDialog("Check accuracy", "Use the finer grid", parent),
      document_(document),
      report_(new QLabel("Solving again with twice the cells and steps…")) {
    report_->setObjectName("report");
    report_->setTextFormat(Qt::PlainText);
    report_->setWordWrap(true);
    report_->setAlignment(Qt::AlignTop);
    auto* const scrolling = new QScrollArea;
    scrolling->setWidget(report_);
    scrolling->setWidgetResizable(true);
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setMinimumSize(QSize(36, 14) * fontMetrics().height());
    (new QVBoxLayout(body()))->addWidget(scrolling);
    body()->layout()->setContentsMargins({});
    run([this, scenario = document.scenario()](const JobControl& control) {
        return [this, check = checkAccuracy(scenario, control)] {
            finer_ = check.fine;
            report_->setText(qt(check.report()));
            inform(qt(check.verdict()));
        };
    });
}

void AccuracyDialog::start() {
    if (finer_) {
        document_.edit("Use the finer grid", *finer_);
    }
    accept();
}

} // namespace ionfront
