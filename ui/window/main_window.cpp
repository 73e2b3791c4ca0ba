#include "ui/window/main_window.h"

#include "ui/classroom/glance_box.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/common/wording.h"
#include "ui/editors/parameter_panel.h"
#include "ui/export/export_actions.h"
#include "ui/window/appearance.h"
#include "ui/window/banner.h"
#include "ui/window/file_actions.h"
#include "ui/window/run_controls.h"
#include "ui/window/status_line.h"
#include "ui/window/time_bar.h"
#include "ui/window/workspace.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>

namespace ionfront {
namespace {

QWidget* stacked(QWidget* upper, QWidget* lower, QWidget* stretched) {
    auto* const both = new QWidget;
    auto* const column = new QVBoxLayout(both);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(upper);
    column->addWidget(lower);
    column->setStretchFactor(stretched, 1);
    return both;
}

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(const Setup& setup, const QString& path, Preferences preferences)
    : preferences_(std::move(preferences)),
      document_(setup.scenario, path),
      workbench_(document_, state_),
      files_(new FileActions(document_, state_, workbench_, this)),
      exports_(new ExportActions(document_, state_, this)) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    applyAppearance();
    state_.setView(setup.view);
    layOut();
    buildMenus();
    connectParts();
    lessonsAction_->setChecked(preferences_.lessonsShown);
    for (QSplitter* const splitter : findChildren<QSplitter*>()) {
        splitter->restoreState(preferences_.splitters.value(splitter->objectName()));
    }
    if (!path.isEmpty()) {
        preferences_.noteUsed(path);
    }
    showTitle();
    controls_->solveIfLive();
    workbench_.pin(setup.pinned);
}

/// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow() {
    document_.undoStack().disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete centralWidget();
}

void MainWindow::layOut() {
    panel_ = new ParameterPanel(document_);
    glance_ = new GlanceBox(document_);
    banner_ = new Banner(document_, workbench_, state_);
    workspace_ = new Workspace(document_, state_);
    lessons_ = new LessonPanel(state_);
    columns_ = new QSplitter;
    columns_->setObjectName("columns");
    columns_->addWidget(stacked(panel_, glance_, panel_));
    columns_->addWidget(stacked(banner_, workspace_, workspace_));
    columns_->addWidget(lessons_);
    columns_->setStretchFactor(1, 1);
    columns_->setCollapsible(1, false);
    columns_->setCollapsible(2, false);
    lessons_->hide();
    setCentralWidget(columns_);
    setStatusBar(status_ = new StatusLine);
    workspace_->setFocus();
}

void MainWindow::connectParts() {
    const auto showReadout = [this] { status_->showReadout(state_.readout()); };
    connect(files_, &FileActions::message, this, &MainWindow::showMessage);
    connect(files_, &FileActions::assumed, this, &MainWindow::showRemarks);
    connect(files_, &FileActions::used, this, [this](const QString& path) { preferences_.noteUsed(path); });
    connect(files_, &FileActions::lessonOpened, this, [this](const Lesson& lesson) {
        lessons_->add(lesson);
        lessonsAction_->setChecked(true);
    });
    connect(exports_, &ExportActions::message, this, &MainWindow::showMessage);
    connect(&workbench_, &Workbench::message, this, &MainWindow::showMessage);
    connect(lessons_, &LessonPanel::message, this, &MainWindow::showMessage);
    connect(lessons_, &LessonPanel::linkChosen, files_, &FileActions::followLink);
    connect(lessons_, &LessonPanel::linkChosen, this, [this] { workspace_->maximise(nullptr); });
    connect(panel_, &ParameterPanel::tableWanted, files_, &FileActions::importTable);
    connect(&document_, &Document::refused, this, &MainWindow::showMessage);
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connect(&document_, &Document::changed, this, &MainWindow::showStatus);
    connect(&document_, &Document::saved, this, &MainWindow::showTitle);
    connect(&document_, &Document::gestureEnded, &state_, &ViewState::releaseRanges);
    connect(&runner_, &Runner::solutionChanged, this, &MainWindow::showSolution);
    connect(&runner_, &Runner::measurementsChanged, this, [this] { state_.showMeasurements(runner_.solution()); });
    connect(&runner_, &Runner::stateChanged, this, [this] {
        if (!runner_.busy() && !document_.inGesture()) {
            state_.releaseRanges();
        }
        showStatus();
    });
    connect(&state_, &ViewState::changed, this, showReadout);
    connect(&state_, &ViewState::helpWanted, status_, &StatusLine::showHelp);
    connect(&state_, &ViewState::viewChanged, this, &MainWindow::revealControl);
    revealControl();
}

/// Queued, so that the scenario that comes with the view is in the panel first.
void MainWindow::revealControl() {
    QMetaObject::invokeMethod(this, [this] { panel_->reveal(state_.view().control); }, Qt::QueuedConnection);
}

Preferences MainWindow::preferences() {
    presentAction_->setChecked(false);
    workspace_->maximise(nullptr);
    preferences_.lessonsShown = lessonsAction_->isChecked();
    preferences_.geometry = isFullScreen() ? preferences_.geometry : saveGeometry();
    for (const QSplitter* const splitter : findChildren<QSplitter*>()) {
        preferences_.splitters[splitter->objectName()] = splitter->saveState();
    }
    return preferences_;
}

void MainWindow::showMessage(const QString& text) {
    constexpr int milliseconds = 10'000;
    status_->showMessage(text, milliseconds);
}

void MainWindow::showRemarks(const std::vector<std::string>& remarks) {
    banner_->post(remarks);
}

void MainWindow::showSolution() {
    const SampledRun& solution = runner_.solution();
    const bool paced = runner_.state() == RunState::Paced;
    const bool sameRun =
        solution.scenario() == state_.inputs().scenario() && !state_.inputs().run.runInfo->density.empty();
    state_.show(solution, runner_.previous(), document_.inGesture() || (paced && sameRun));
    if (paced) {
        workspace_->timeBar().pause();
        state_.setTime(solution.thinning().timeOf(solution.lastRow()) / solution.scenario().duration());
    }
    showStatus();
}

void MainWindow::showStatus() {
    status_->showRun(runner_, controls_->upToDate());
}

void MainWindow::showTitle() {
    const QString title = qt(document_.scenario().title).simplified();
    QString name = document_.path().isEmpty() ? title : QFileInfo(document_.path()).fileName();
    setWindowTitle((name.isEmpty() ? QString("Untitled") : name.replace("[*]", "[*][*]")) + "[*] — Ionfront");
    setWindowModified(document_.isModified());
    caption_->setText(title);
    caption_->setToolTip(document_.scenario().notes.empty() ? QString() : asTooltip(qt(document_.scenario().notes)));
}

void MainWindow::applyAppearance() {
    const bool presenting = presentAction_ != nullptr && presentAction_->isChecked();
    state_.setStyle(Appearance{preferences_.shade, presenting}.apply(screen()->size().height()));
}

void MainWindow::present(bool on) {
    if (on) {
        preferences_.geometry = saveGeometry();
        panelWidth_ = columns_->sizes().front();
    }
    applyAppearance();
    menuBar()->setVisible(!on);
    glance_->setVisible(!on);
    panel_->showOnly(on ? std::optional(preferences_.sliders) : std::nullopt);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
    QMetaObject::invokeMethod(this, [this, on] { arrangeColumns(on ? 1 : panelWidth_); }, Qt::QueuedConnection);
}

/// The panel is never narrower than it needs to be, unless it is shut.
void MainWindow::arrangeColumns(int panelWidth) {
    const int panel = panelWidth == 0 ? 0 : std::max(panelWidth, panel_->minimumWidth());
    const int lessons = lessons_->sizeHint().width();
    const int handles = columns_->handleWidth() * (lessons_->isVisible() ? 2 : 1);
    columns_->setSizes({panel, columns_->width() - handles - panel - (lessons_->isVisible() ? lessons : 0), lessons});
}

void MainWindow::resetLayout() {
    presentAction_->setChecked(false);
    lessonsAction_->setChecked(false);
    arrangeColumns(panelWidth_ = 1);
    workspace_->resetLayout();
    state_.setView({});
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->confirmDiscard());
    if (event->isAccepted()) {
        runner_.stop();
    }
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        workspace_->hasMaximised() ? workspace_->maximise(nullptr) : presentAction_->setChecked(false);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Afterwards, or the file manager would wait for the dialog.
    QMetaObject::invokeMethod(
        this, [this, path = droppedFile(*event)] { files_->openPath(path); }, Qt::QueuedConnection);
}

} // namespace ionfront
