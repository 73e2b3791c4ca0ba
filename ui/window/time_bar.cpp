#include "ui/window/time_bar.h"

#include "ui/charts/view/field_scales.h"
#include "ui/common/card.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace ionfront {
namespace {

/// Returns the age of the universe at a time of the run. The Big Bang lies at infinite redshift.
QString ageText(const Scenario& scenario, double time) {
    const double age = time - scenario.expansion().timeOf(std::numeric_limits<double>::infinity());
    return qt(prettyText(Dimension::Time, age));
}

} // namespace

TimeBar::TimeBar(ViewState& state, RunControl& control, QWidget* parent)
    : QWidget(parent),
      state_(state),
      control_(control),
      run_(new QToolButton),
      slider_(new QSlider(Qt::Horizontal)),
      time_(new QLabel) {
    run_->setObjectName("run or stop");
    run_->setToolTip("Let time run, or stop it (Ctrl+P)");
    run_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    run_->setFont(boldFont());
    time_->setObjectName("clock");
    slider_->setObjectName("time");
    slider_->setAccessibleName("Time cursor");
    slider_->setToolTip("The moment that the scene and the profiles show: the level line on the maps.");
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(10, 2, 4, 4);
    row->addWidget(run_);
    row->addWidget(slider_, 1);
    row->addWidget(time_);

    connect(run_, &QToolButton::clicked, &control, &RunControl::toggle);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int stop) { state_.setTime(static_cast<double>(stop) / slider_->maximum()); });
    connect(&state, &ViewState::changed, this, &TimeBar::refresh);
    connect(&control, &RunControl::changed, this, &TimeBar::refresh);
    refresh();
}

void TimeBar::addPaceChooser() {
    auto* const pace = new QComboBox;
    pace->setObjectName("pace");
    pace->setAccessibleName("Pace");
    pace->setToolTip("How long Run takes. A long solve streams as fast as it is computed.");
    pace->addItem("Slow (20 s)", 20000);
    pace->addItem("Steady (6 s)", 6000);
    pace->addItem("Brisk (2 s)", 2000);
    pace->addItem("Full speed", 0);
    connect(pace, &QComboBox::currentIndexChanged, this,
            [this, pace] { control_.setPace(std::chrono::milliseconds(pace->currentData().toInt())); });
    pace->setCurrentIndex(1);
    layout()->addWidget(pace);
}

void TimeBar::refresh() {
    if (const QString text = control_.running() ? "Stop" : "Run"; run_->text() != text) {
        run_->setText(text);
        run_->setIcon(iconOf(control_.running() ? Glyph::Stop : Glyph::Play));
    }
    const int line = state_.style().line();
    run_->setIconSize({line, line});
    run_->setFixedWidth(5 * line);
    const QSignalBlocker quiet(slider_);
    const PlotInputs& inputs = state_.inputs();
    slider_->setRange(0, inputs.cursorStops());
    slider_->setPageStep(std::max(slider_->maximum() / 20, 1));
    slider_->setValue(inputs.cellsMarched());
    const Scenario& scenario = inputs.scenario();
    time_->setFixedWidth(
        fontMetrics().horizontalAdvance(scenario.expands() ? "t = 0.0888 Myr, z = 8.88   " : "t = 8.88×10⁻⁸ Myr"));
    time_->setText(momentText(scenario, inputs.time()) +
                   (scenario.expands() ? "\nuniverse " + ageText(scenario, inputs.time()) + " old" : QString()));
}

} // namespace ionfront
