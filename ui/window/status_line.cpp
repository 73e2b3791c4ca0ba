#include "ui/window/status_line.h"

#include "ui/common/elided_label.h"
#include "ui/common/wording.h"

#include <QProgressBar>
#include <QToolButton>

namespace ionfront {
namespace {

QString finishedText(const SampledRun& solution, std::optional<double> seconds) {
    const Thinning& thinning = solution.thinning();
    const QString cells =
        solution.sampledMesh
            ? QString("%1 × %2").arg(solution.sampledMesh->mesh.columns).arg(solution.sampledMesh->mesh.rows)
            : QString("Photons conserved to %1 · %2")
                  .arg(pretty(std::max(solution.rows.back()->summary.budget.error(), 1e-16), 1))
                  .arg(thinning.grid().cells);
    return QString("%1 × %2%3%4")
        .arg(cells)
        .arg(thinning.grid().steps)
        .arg(!seconds       ? QString()
             : *seconds < 1 ? " in " + pretty(*seconds * 1e3, 2) + " ms"
                            : " in " + pretty(*seconds, 2) + " s",
             thinning.thins() ? " · thinned for display" : "");
}

} // namespace

StatusLine::StatusLine(QWidget* parent)
    : QStatusBar(parent),
      readout_(new ElidedLabel),
      run_(new QLabel),
      progress_(new QProgressBar),
      stop_(new QToolButton) {
    setSizeGripEnabled(false);
    readout_->setObjectName("readout");
    run_->setObjectName("status");
    for (QLabel* const label : {readout_, run_}) {
        label->setTextFormat(Qt::PlainText);
        label->setContentsMargins(6, 0, 6, 0);
    }
    progress_->setFixedSize(160, fontMetrics().height());
    progress_->setAccessibleName("Progress of the run");
    progress_->setTextVisible(false);
    progress_->hide();
    addWidget(readout_, 1);
    addPermanentWidget(run_);
    addPermanentWidget(progress_);
    addPermanentWidget(stop_);
    stop_->setAutoRaise(true);
    stop_->setFixedHeight(fontMetrics().height() + 2);
    stop_->hide();
}

void StatusLine::offerToStop(QAction* stop) {
    stop_->setDefaultAction(stop);
}

void StatusLine::showReadout(const QString& text) {
    if (!text.isEmpty()) {
        clearMessage();
    }
    values_ = text;
    showHelp(help_);
}

void StatusLine::showHelp(const QString& text) {
    help_ = text;
    readout_->setText(values_.isEmpty() ? help_ : values_);
}

void StatusLine::showRun(const Runner& runner, const RunControl& control, const SampledRun& shown) {
    const SampledRun& solution = runner.solution();
    const Thinning& thinning = solution.thinning();
    const bool partial = !solution.complete();
    const QString reached = "t = " + qt(solution.scenario().timeText(shown.thinning().timeOf(shown.lastRow())));
    progress_->setRange(0, thinning.rows());
    progress_->setValue(solution.lastRow());
    progress_->setVisible(runner.busy() && partial);
    stop_->setVisible(runner.busy() && partial && !control.running());
    run_->setToolTip(
        thinning.thins()
            ? "Each sample on screen is the largest of a block of cells and steps. CSV export is at full resolution."
            : "");
    if (control.running()) {
        run_->setText("Running: " + reached);
    } else if (runner.busy()) {
        if (solution.isPreview()) {
            run_->setText(QString("Preview on %1 × %2").arg(thinning.grid().cells).arg(thinning.grid().steps));
        } else if (partial) {
            run_->setText("Marching: " + reached);
        }
    } else if (!control.upToDate()) {
        run_->setText("The maps are out of date: press Run, or tick Live");
    } else if (runner.state() == RunState::Failed) {
        run_->setText("Failed: " + runner.failure());
    } else if (runner.state() == RunState::Stopped || !shown.complete()) {
        run_->setText("Stopped at " + reached + ": Run carries on");
    } else {
        run_->setText(finishedText(solution, runner.solveSeconds()));
    }
}

} // namespace ionfront
