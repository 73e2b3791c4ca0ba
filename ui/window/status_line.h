#pragma once

#include "ui/workbench/run_control.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace ionfront {

/// Shows the crosshair's readout, a message or help on the left, and the state of the run on the right.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(QWidget* parent = nullptr);

    void showReadout(const QString& text);
    void showHelp(const QString& text);
    void showRun(const Runner& runner, const RunControl& control, const SampledRun& shown);

    /// Shows a button for this action beside the progress of a long solve.
    void offerToStop(QAction* stop);

private:
    QString values_, help_;
    QLabel* readout_;
    QLabel* run_;
    QProgressBar* progress_;
    QToolButton* stop_;
};

} // namespace ionfront
