#pragma once

#include "ui/workbench/view_state.h"

#include <QVariantAnimation>

class QLabel;
class QSlider;
class QToolButton;

namespace ionfront {

/// The time cursor's slider, with play and pause.
class TimeBar : public QWidget {
    Q_OBJECT

public:
    explicit TimeBar(ViewState& state, QWidget* parent = nullptr);

    void togglePlaying();
    void pause();

private:
    void refresh();

    ViewState& state_;
    QToolButton* play_;
    QSlider* slider_;
    QLabel* time_;
    QVariantAnimation playback_;
};

} // namespace ionfront
