#include "ui/window/time_bar.h"

#include "ui/common/icons.h"
#include "ui/common/wording.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace ionfront {

TimeBar::TimeBar(ViewState& state, QWidget* parent)
    : QWidget(parent), state_(state), play_(new QToolButton), slider_(new QSlider(Qt::Horizontal)), time_(new QLabel) {
    play_->setObjectName("play");
    play_->setAccessibleName("Play or pause");
    play_->setToolTip("Play or pause the time cursor (Ctrl+P)");
    play_->setIcon(iconOf(Glyph::Play));
    slider_->setObjectName("time");
    slider_->setAccessibleName("Time cursor");
    slider_->setToolTip("The moment that the profiles show: the level line on the maps.");
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(10, 2, 4, 4);
    row->addWidget(play_);
    row->addWidget(slider_, 1);
    row->addWidget(time_);

    playback_.setStartValue(0.0);
    playback_.setEndValue(1.0);
    connect(&playback_, &QVariantAnimation::valueChanged, this, [this](const QVariant& share) {
        if (playback_.state() == QAbstractAnimation::Running) {
            state_.setTime(share.toDouble());
        }
    });
    connect(&playback_, &QVariantAnimation::stateChanged, this, [this](QAbstractAnimation::State now) {
        play_->setIcon(iconOf(now == QAbstractAnimation::Running ? Glyph::Pause : Glyph::Play));
    });
    connect(play_, &QToolButton::clicked, this, &TimeBar::togglePlaying);
    connect(slider_, &QSlider::valueChanged, this, [this](int stop) {
        pause();
        state_.setTime(static_cast<double>(stop) / slider_->maximum());
    });
    connect(&state, &ViewState::changed, this, &TimeBar::refresh);
    refresh();
}

void TimeBar::togglePlaying() {
    if (playback_.state() == QAbstractAnimation::Running) {
        pause();
        return;
    }
    const double from = state_.view().time < 1 ? state_.view().time : 0;
    playback_.setDuration(state_.inputs().shows(Overlay::Stencil) ? 250 * state_.inputs().cursorStops() : 8000);
    playback_.start();
    playback_.setCurrentTime(static_cast<int>(from * playback_.duration()));
}

void TimeBar::pause() {
    playback_.stop();
}

void TimeBar::refresh() {
    const QSignalBlocker quiet(slider_);
    const PlotInputs& inputs = state_.inputs();
    slider_->setRange(0, inputs.cursorStops());
    slider_->setPageStep(std::max(slider_->maximum() / 20, 1));
    slider_->setValue(inputs.cellsMarched());
    time_->setFixedWidth(fontMetrics().horizontalAdvance("t = 8.88×10⁻⁸ Myr"));
    time_->setText("t = " + qt(inputs.scenario().timeText(inputs.time())));
}

} // namespace ionfront
