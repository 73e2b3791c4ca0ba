#include "ui/window/main_window.h"

#include "ui/classroom/glance_box.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/common/wording.h"
#include "ui/editors/parameter_panel.h"
#include "ui/export/export_actions.h"
#include "ui/window/appearance.h"
#include "ui/window/banner.h"
#include "ui/window/file_actions.h"
#include "ui/window/page_bar.h"
#include "ui/window/stage.h"
#include "ui/window/status_line.h"
#include "ui/window/workspace.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QToolBar>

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

/// Returns the paths of what is dropped, or none if any of it is no local file.
QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths;
    std::ranges::transform(event.mimeData()->urls(), std::back_inserter(paths), &QUrl::toLocalFile);
    return paths.contains("") ? QStringList() : paths;
}

} // namespace

MainWindow::MainWindow(const Setup& setup, const QString& path, Preferences preferences)
    : preferences_(std::move(preferences)),
      document_(setup.scenario, path),
      workbench_(document_, runner_, state_, setup),
      control_(document_, runner_, state_, workbench_),
      files_(new FileActions(document_, state_, workbench_, this)),
      exports_(new ExportActions(document_, state_, this)) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    applyAppearance();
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
    banner_ = new Banner(document_, workbench_, state_);
    workspace_ = new Workspace(document_, state_, control_);
    lessons_ = new LessonPanel(document_, state_, workbench_, preferences_.stepsDone,
                               [this](const QString& link, LinkKind kind) {
                                   workspace_->maximise(nullptr);
                                   return files_->followLink(link, kind);
                               });
    columns_ = new QSplitter;
    columns_->setObjectName("columns");
    glance_ = new GlanceBox(document_, preferences_.glanceOpen);
    // The glance and the overlays would give the answer to a prediction away.
    connect(lessons_, &LessonPanel::predictionOpen, glance_, &QWidget::setHidden);
    connect(lessons_, &LessonPanel::predictionOpen, &workspace_->pageBar(), &PageBar::withholdOverlays);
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
        lessonsAction_->setChecked(true);
        lessons_->add(lesson);
    });
    connect(exports_, &ExportActions::message, this, &MainWindow::showMessage);
    connect(&workbench_, &Workbench::message, this, &MainWindow::showMessage);
    connect(lessons_, &LessonPanel::message, this, &MainWindow::showMessage);
    // These are queued, so that the panel's menu has closed before a dialog opens.
    connect(lessons_, &LessonPanel::answerSheetWanted, this, &MainWindow::saveAnswers, Qt::QueuedConnection);
    connect(lessons_, &LessonPanel::webPageWanted, this, &MainWindow::saveLessonPage, Qt::QueuedConnection);
    connect(files_, &FileActions::opened, this, &MainWindow::explainScenario);
    connect(banner_, &Banner::explanationDismissed, this, [this] { preferences_.welcomed = true; });
    connect(banner_, &Banner::lessonWanted, this, &MainWindow::startFirstLesson);
    connect(lessons_, &LessonPanel::stepChanged, this, &MainWindow::arrange, Qt::QueuedConnection);
    connect(panel_, &ParameterPanel::tableWanted, files_, &FileActions::importTable);
    connect(&document_, &Document::refused, this, &MainWindow::showMessage);
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connect(&document_, &Document::saved, this, &MainWindow::showTitle);
    connect(&workbench_, &Workbench::pinChanged, this, &MainWindow::showTitle);
    connect(&state_, &ViewState::viewChanged, this, &MainWindow::showTitle);
    connect(&control_, &RunControl::changed, this, &MainWindow::followRun);
    statusDelay_.setSingleShot(true);
    connect(&statusDelay_, &QTimer::timeout, this, &MainWindow::showStatus);
    connect(&state_, &ViewState::changed, this, showReadout);
    connect(&state_, &ViewState::helpWanted, status_, &StatusLine::showHelp);
    connect(&state_, &ViewState::viewChanged, this, &MainWindow::revealControl);
    revealControl();
}

/// Unfolds the view's control. The call is queued, so that the scenario that comes with the view is in the panel first.
void MainWindow::revealControl() {
    QMetaObject::invokeMethod(
        this,
        [this] { panel_->reveal(state_.view().control, state_.view().sliders.value_or(std::set<std::string>())); },
        Qt::QueuedConnection);
}

Preferences MainWindow::preferences() {
    presentAction_->setChecked(false);
    workspace_->showAllPlots();
    preferences_.lessonsShown = lessonsAction_->isChecked();
    preferences_.glanceOpen = glance_->isOpen();
    preferences_.stepsDone = lessons_->stepsDone();
    preferences_.geometry = isFullScreen() ? preferences_.geometry : saveGeometry();
    for (const QSplitter* const splitter : findChildren<QSplitter*>()) {
        if (splitter != columns_ || !columns_->widget(0)->isHidden()) {
            preferences_.splitters[splitter->objectName()] = splitter->saveState();
        }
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

void MainWindow::welcome() {
    banner_->welcome("Reionisation is how the ultraviolet light of the first stars split the hydrogen that filled the "
                     "universe into protons and electrons. Here one star eats into that fog: drag the star or the "
                     "clump, and press Run.");
}

/// To have dragged the star and the clump, as the welcome asks, is no work that needs saving.
void MainWindow::startFirstLesson() {
    Scenario invited = document_.asOpened();
    const Scenario& now = document_.scenario();
    invited.gas.clumps = now.gas.clumps;
    for (std::size_t i = 0; i < std::min(invited.sources.size(), now.sources.size()); ++i) {
        invited.sources[i].position = now.sources[i].position;
    }
    document_.notePrepared(invited);
    preferences_.welcomed = true;
    lessonsAction_->setChecked(true);
    lessons_->startFirstLesson();
}

void MainWindow::explainScenario() {
    banner_->explain(qt(document_.scenario().notes));
}

/// In a drag a solve ends with every frame. Nobody can read its numbers at that pace, and each new text costs a layout.
void MainWindow::followRun() {
    if (!document_.inGesture() || runner_.state() != RunState::Finished || !control_.upToDate()) {
        showStatus();
    } else if (!statusDelay_.isActive()) {
        statusDelay_.start(std::chrono::milliseconds(100));
    }
}

void MainWindow::showStatus() {
    status_->showRun(runner_, control_, state_.inputs().run);
}

void MainWindow::showTitle() {
    const QString title = qt(document_.scenario().title).simplified();
    QString name = document_.path().isEmpty() ? title : QFileInfo(document_.path()).fileName();
    setWindowTitle((name.isEmpty() ? QString("Untitled") : name.replace("[*]", "[*][*]")) + "[*] — Ionfront");
    if (const bool modified = workbench_.isModified(); modified != isWindowModified()) {
        setWindowModified(modified); // This sends the title to the window system, even if nothing has changed.
    }
    caption_->setText(title);
    caption_->setToolTip(document_.scenario().notes.empty() ? QString() : asTooltip(qt(document_.scenario().notes)));
}

void MainWindow::applyAppearance() {
    const bool presenting = presentAction_ != nullptr && presentAction_->isChecked();
    state_.setStyle(Appearance{preferences_.shade, presenting}.apply(screen()->size().height()));
}

/// A lesson that is under way goes with the window into the presentation, and out of it.
void MainWindow::present(bool on) {
    if (on) {
        preferences_.geometry = saveGeometry();
        lessonsBefore_ = lessonsAction_->isChecked();
    }
    for (QWidget* const part : std::initializer_list<QWidget*>{menuBar(), toolBar_, status_}) {
        part->setVisible(!on);
    }
    applyAppearance();
    lessons_->setPresenting(on);
    banner_->setPresenting(on);
    arrange();
    lessonsAction_->setChecked(lessons_->isUnderWay() || (!on && lessonsBefore_));
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
}

/// Shows the workbench or a stage, whichever the presentation and the lesson ask for.
void MainWindow::arrange() {
    banner_->withholdNotices(lessons_->showsStartOfStep());
    const Layout wanted = presentAction_->isChecked() ? Layout::Presentation
                          : lessons_->showsOwnPlots() ? Layout::Step
                                                      : Layout::Workbench;
    const Layout before = std::exchange(layout_, wanted);
    if (before == wanted) {
        return;
    }
    if (before == Layout::Workbench) {
        panelWidth_ = columns_->sizes().front();
        preferences_.splitters[columns_->objectName()] = columns_->saveState();
    } else {
        stage_->hide();
        std::exchange(stage_, nullptr)->deleteLater(); // One of its plots may be handling the key that ends it.
    }
    columns_->widget(0)->setVisible(wanted == Layout::Workbench);
    workspace_->setVisible(wanted == Layout::Workbench);
    lessons_->setRoomy(wanted != Layout::Workbench);
    if (wanted != Layout::Workbench) {
        addStage();
    }
    QMetaObject::invokeMethod(this, &MainWindow::sizeColumns, Qt::QueuedConnection);
}

void MainWindow::addStage() {
    const Audience audience = layout_ == Layout::Step ? Audience::Student : Audience::Class;
    stage_ = new Stage(document_, state_, control_, *lessons_, preferences_.sliders, audience);
    static_cast<QVBoxLayout*>(columns_->widget(1)->layout())->addWidget(stage_, 1);
    connect(stage_, &Stage::lessonsWanted, lessonsAction_, &QAction::trigger);
    connect(stage_, &Stage::choiceWanted, this, &MainWindow::chooseWhatToPresent);
    connect(stage_, &Stage::leaveWanted, this, [this] { presentAction_->setChecked(false); });
    connect(stage_, &Stage::workbenchWanted, this, [this] {
        presentAction_->setChecked(false);
        lessons_->wantWorkbench(true);
    });
}

void MainWindow::chooseWhatToPresent() {
    if (const auto choice =
            askWhatToPresent(this, state_.inputs(), presentationChoiceOf(state_.view(), preferences_.sliders))) {
        preferences_.sliders = choice->sliders;
        state_.editView([&choice](View& view) {
            view.presented = choice->plots;
            view.sliders = choice->sliders;
        });
    }
}

/// Gives the side panels their widths. The parameters' is never narrower than it needs to be, unless it is shut.
void MainWindow::sizeColumns() {
    panel_->setMinimumWidth(panel_->sizeHint().width()); // The panel's font may be about to change.
    const int panel = panelWidth_ == 0 ? 0 : std::max(panelWidth_, panel_->minimumWidth());
    const int lessons = lessons_->sizeHint().width();
    const int taken = (layout_ == Layout::Workbench ? panel + columns_->handleWidth() : 0) +
                      (lessons_->isVisible() ? lessons + columns_->handleWidth() : 0);
    columns_->setSizes({panel, columns_->width() - taken, lessons});
}

void MainWindow::resetLayout() {
    presentAction_->setChecked(false);
    lessonsAction_->setChecked(false);
    arrange();
    panelWidth_ = 1;
    sizeColumns();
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
        layout_ != Layout::Presentation ? workspace_->maximise(nullptr) : presentAction_->setChecked(false);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFiles(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // The file is opened after the drop has ended, or the file manager would wait for the dialog.
    QMetaObject::invokeMethod(
        this, [this, paths = droppedFiles(*event)] { files_->openPaths(paths); }, Qt::QueuedConnection);
}

} // namespace ionfront
