#pragma once

#include "ui/workbench/runner.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace ionfront {

/// The crosshair's readout, a message or help on the left, and the state of the run on the right.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(QWidget* parent = nullptr);

    void showReadout(const QString& text);
    void showHelp(const QString& text);
    void showRun(const Runner& runner, bool upToDate);

private:
    QString values_, help_;
    QLabel* readout_;
    QLabel* run_;
    QProgressBar* progress_;
};

} // namespace ionfront
