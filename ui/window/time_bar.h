#pragma once

#include "ui/workbench/run_control.h"

#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace ionfront {

/// Holds the button that runs and stops, the time cursor's slider, and the clock.
class TimeBar : public QWidget {
    Q_OBJECT

public:
    TimeBar(ViewState& state, RunControl& control, QWidget* parent = nullptr);

    void addPaceChooser();

private:
    void refresh();

    ViewState& state_;
    RunControl& control_;
    QToolButton* run_;
    QSlider* slider_;
    QLabel* time_;
};

} // namespace ionfront
