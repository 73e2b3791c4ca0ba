#include "ui/dialogs/accuracy_dialog.h"

#include "core/analysis/accuracy.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QLabel>

namespace ionfront {
namespace {

QString reportOf(const AccuracyCheck& check) {
    const auto percent = [](double share) {
        return share < 1e-6 ? QString("less than 10⁻⁴ %") : pretty(100 * share, 2) + " %";
    };
    return QString("From %1 × %2 to %3 × %4 cells and steps, the largest changes at ten times are:\n\n")
               .arg(check.coarse.cells)
               .arg(check.coarse.steps)
               .arg(check.fine.cells)
               .arg(check.fine.steps) +
           "Neutral fraction in any cell: " + pretty(check.fraction, 2) + "\nNeutral column: " + percent(check.column) +
           "\nPosition of the front: " + (check.front ? percent(*check.front) : "there is none at these times");
}

QString verdictOn(const AccuracyCheck& check) {
    if (std::max({check.fraction, check.column, check.front.value_or(0)}) < 0.01) {
        return "The grid is fine enough: nothing changes by as much as 1 %.";
    }
    return std::max(check.column, check.front.value_or(0)) < 0.01
               ? "The front is in the right place to 1 %, but its shape depends on the grid."
               : "The result still depends on the grid. A finer one is worth its time.";
}

} // namespace

AccuracyDialog::AccuracyDialog(Document& document, QWidget* parent)
    : JobDialog("Check accuracy", "Use the finer grid", parent),
      document_(document),
      report_(new QLabel("Solving again with twice the cells and steps…")) {
    report_->setObjectName("report");
    report_->setTextFormat(Qt::PlainText);
    report_->setWordWrap(true);
    report_->setAlignment(Qt::AlignTop);
    report_->setMinimumSize(QSize(36, 6) * fontMetrics().height());
    (new QVBoxLayout(body()))->addWidget(report_);
    body()->layout()->setContentsMargins({});
    run([this, scenario = document.scenario()](const JobControl& control) {
        return [this, scenario, check = checkAccuracy(scenario, control)] {
            finer_ = scenario;
            finer_->domain.cells = check.fine.cells;
            finer_->domain.steps = check.fine.steps;
            report_->setText(reportOf(check));
            inform(verdictOn(check));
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
