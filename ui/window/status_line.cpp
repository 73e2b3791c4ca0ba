#include "ui/window/status_line.h"

#include "ui/common/elided_label.h"
#include "ui/common/wording.h"

#include <QProgressBar>
#include <QToolButton>

namespace ionfront {
namespace {

/// Returns the cells and steps of a run, such as "144 × 96 × 100" or "64³ × 60".
QString gridTextOf(const SampledRun& run) {
    Scenario solved = run.scenario();
    solved.domain.cells = run.thinning().grid().cells;
    const int dimensions = geometryOf(solved).dimensions;
    return QString("%1%2 × %3")
        .arg(solved.domain.cells)
        .arg(dimensions == 3   ? "³"
             : dimensions == 2 ? QString(" × %1").arg(Mesh::of(solved).rows)
                               : "")
        .arg(run.thinning().grid().steps);
}

QString finishedText(const SampledRun& solution, std::optional<double> seconds) {
    const Thinning& thinning = solution.thinning();
    const QString conserved =
        "Photons conserved to " + pretty(std::max(solution.rows.back()->summary.budget.error(), 1e-16), 1) + " · ";
    return QString("%1%2%3")
        .arg((geometryOf(solution.scenario()).hasBudget ? conserved : "") + gridTextOf(solution))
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
            run_->setText("Preview on " + gridTextOf(solution));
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
