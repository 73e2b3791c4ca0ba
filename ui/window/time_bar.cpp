#include "ui/window/time_bar.h"

#include "ui/window/icons.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace ionfront {

TimeBar::TimeBar(PlaneView& view, QWidget* parent)
    : QWidget(parent), view_(view), play_(new QToolButton), slider_(new QSlider(Qt::Horizontal)), time_(new QLabel) {
    play_->setObjectName("play");
    play_->setAccessibleName("Play or pause");
    play_->setToolTip("Play or pause the time cursor (Ctrl+P)");
    play_->setIcon(iconOf(Glyph::Play));
    slider_->setObjectName("time");
    slider_->setAccessibleName("Time cursor");
    slider_->setToolTip("The moment that the profiles show: the dashed line on the maps.");
    time_->setMinimumWidth(fontMetrics().horizontalAdvance("t = 8.88×10⁻⁸ Myr"));
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(10, 2, 4, 4);
    row->addWidget(play_);
    row->addWidget(slider_, 1);
    row->addWidget(time_);

    playback_.setStartValue(0.0);
    playback_.setEndValue(1.0);
    playback_.setDuration(8000);
    connect(&playback_, &QVariantAnimation::valueChanged, this, [this](const QVariant& share) {
        if (playback_.state() == QAbstractAnimation::Running) {
            view_.setCursorShare(share.toDouble());
        }
    });
    connect(&playback_, &QVariantAnimation::stateChanged, this, [this](QAbstractAnimation::State state) {
        play_->setIcon(iconOf(state == QAbstractAnimation::Running ? Glyph::Pause : Glyph::Play));
    });
    connect(play_, &QToolButton::clicked, this, &TimeBar::togglePlaying);
    connect(slider_, &QSlider::valueChanged, this, [this](int rows) {
        pause();
        view_.setCursorShare(static_cast<double>(rows) / slider_->maximum());
    });
    connect(&view, &PlaneView::cursorMoved, this, &TimeBar::refresh);
    connect(&view, &PlaneView::changed, this, &TimeBar::refresh);
    refresh();
}

void TimeBar::togglePlaying() {
    if (playback_.state() == QAbstractAnimation::Running) {
        pause();
        return;
    }
    const double from = view_.cursorShare() < 1 ? view_.cursorShare() : 0;
    playback_.start();
    playback_.setCurrentTime(static_cast<int>(from * playback_.duration()));
}

void TimeBar::pause() {
    playback_.stop();
}

void TimeBar::refresh() {
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, view_.picture().thinning().rows());
    slider_->setPageStep(std::max(slider_->maximum() / 20, 1));
    slider_->setValue(view_.cursorRows());
    const Quantity time = Quantity::fromCgs(view_.cursorTime(), view_.picture().scenario.timeUnit());
    time_->setText("t = " + QString::fromStdString(prettyText(time)));
}

} // namespace ionfront
