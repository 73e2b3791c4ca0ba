#include "ui/window/status_line.h"

#include "core/scenario/numbers.h"

#include <QLabel>
#include <QProgressBar>

namespace ionfront {
namespace {

QString pretty(double value, int digits) {
    return QString::fromStdString(prettyNumber(value, digits));
}

QString finishedText(const Outcome& outcome, const Grid& grid) {
    const QString time =
        outcome.seconds < 1 ? pretty(outcome.seconds * 1e3, 2) + " ms" : pretty(outcome.seconds, 2) + " s";
    return QString("Photons conserved to %1 · %2 × %3 in %4")
        .arg(pretty(std::max(outcome.budgetError, 1e-16), 1))
        .arg(grid.cells)
        .arg(grid.steps)
        .arg(time);
}

} // namespace

StatusLine::StatusLine(QWidget* parent)
    : QStatusBar(parent), readout_(new QLabel), run_(new QLabel), progress_(new QProgressBar) {
    setSizeGripEnabled(false);
    readout_->setObjectName("readout");
    readout_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    run_->setObjectName("status");
    for (QLabel* const label : {readout_, run_}) {
        label->setTextFormat(Qt::PlainText);
        label->setContentsMargins(6, 0, 6, 0);
    }
    progress_->setFixedSize(160, fontMetrics().height());
    progress_->setTextVisible(false);
    progress_->hide();
    addWidget(readout_, 1);
    addPermanentWidget(run_);
    addPermanentWidget(progress_);
}

void StatusLine::showReadout(const QString& text) {
    if (!text.isEmpty()) {
        clearMessage();
    }
    readout_->setText(text);
}

void StatusLine::showRun(const Runner& runner, bool upToDate) {
    const Picture& picture = runner.picture();
    const Thinning thinning = picture.thinning();
    const bool partial = picture.freshRows < thinning.rows();
    const QString reached =
        "t = " +
        QString::fromStdString(prettyText(Quantity::fromCgs(picture.timeReached(), picture.scenario.timeUnit())));
    progress_->setRange(0, thinning.rows());
    progress_->setValue(picture.freshRows);
    progress_->setVisible(runner.busy() && partial);
    run_->setToolTip(
        thinning.thins()
            ? "Each sample on screen is the largest of a block of cells and steps. CSV export is at full resolution."
            : "");
    if (runner.busy()) {
        if (partial) {
            run_->setText("Marching: " + reached);
        }
    } else if (!upToDate) {
        run_->setText("The maps are out of date: press Run, or tick Live");
    } else if (runner.state() == RunState::Failed) {
        run_->setText("Failed: " + QString::fromStdString(runner.outcome().failure));
    } else if (runner.state() == RunState::Stopped) {
        run_->setText("Stopped at " + reached);
    } else {
        run_->setText(finishedText(runner.outcome(), thinning.grid) +
                      (thinning.thins() ? " · thinned for display" : ""));
    }
}

} // namespace ionfront
