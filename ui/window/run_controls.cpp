#include "ui/window/run_controls.h"

#include "core/editing/differences.h"
#include "ui/common/icons.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolBar>

namespace ionfront {

RunControls::RunControls(Document& document, Runner& runner, const ViewState& state, QToolBar& toolBar, QMenu& menu)
    : QObject(&toolBar),
      document_(document),
      runner_(runner),
      state_(state),
      live_(new QCheckBox("Live")),
      pace_(new QComboBox) {
    QAction* const run = menu.addAction(iconOf(Glyph::Play), "&Run", QKeySequence("Ctrl+R"), this, [this] {
        runner_.runPaced(request(), std::chrono::milliseconds(pace_->currentData().toInt()));
    });
    QAction* const stop = menu.addAction(iconOf(Glyph::Stop), "&Stop", QKeySequence("Ctrl+."), &runner, &Runner::stop);
    run->setObjectName("run");
    run->setToolTip("Sweep the x–t plane from t = 0, at the chosen pace (Ctrl+R)");
    stop->setObjectName("stop");
    stop->setToolTip("Stop, and keep what has been computed (Ctrl+.)");
    live_->setObjectName("live");
    live_->setToolTip("Solve again after every edit.");
    live_->setChecked(true);
    pace_->setObjectName("pace");
    pace_->setAccessibleName("Pace");
    pace_->setToolTip("How long Run takes to sweep the plane. A long solve streams as fast as it is computed.");
    pace_->addItem("Slow (20 s)", 20000);
    pace_->addItem("Steady (6 s)", 6000);
    pace_->addItem("Brisk (2 s)", 2000);
    pace_->addItem("Full speed", 0);
    pace_->setCurrentIndex(1);

    toolBar.addActions({run, stop});
    toolBar.addWidget(new QLabel(" Pace "));
    toolBar.addWidget(pace_);
    toolBar.addSeparator();
    toolBar.addWidget(live_);

    // A live solve is over in milliseconds: Stop would only flicker.
    auto* const patience = new QTimer(this);
    patience->setSingleShot(true);
    connect(patience, &QTimer::timeout, stop, [this, stop] { stop->setEnabled(runner_.busy()); });
    connect(&runner, &Runner::stateChanged, this, [this, stop, patience] {
        if (runner_.state() == RunState::Solving) {
            patience->start(150);
        } else {
            stop->setEnabled(runner_.busy());
        }
    });
    stop->setEnabled(false);
    connect(live_, &QCheckBox::toggled, this, &RunControls::solveIfLive);
    connect(&document, &Document::changed, this, &RunControls::solveIfLive);
    connect(&state, &ViewState::viewChanged, this, &RunControls::keepChosenGroups);
    connect(&document, &Document::replaced, this, [this] {
        if (!live_->isChecked()) {
            runner_.solve(request());
        }
    });
}

bool RunControls::upToDate() const {
    return samePhysics(runner_.solution().scenario(), document_.scenario());
}

RunRequest RunControls::request() const {
    return {document_.scenario(), groupsOf(state_.view())};
}

void RunControls::keepChosenGroups() {
    if (!runner_.solution().keeps(groupsOf(state_.view()))) {
        runner_.solve(live_->isChecked() ? request()
                                         : RunRequest{runner_.solution().scenario(), groupsOf(state_.view())});
    }
}

void RunControls::solveIfLive() {
    if (live_->isChecked() && (runner_.state() != RunState::Finished || !upToDate())) {
        runner_.solve(request());
    }
}

} // namespace ionfront
