#include "ui/window/main_window.h"

#include "core/io/examples.h"
#include "core/scenario/notices.h"
#include "ui/editors/parameter_panel.h"
#include "ui/window/csv_dialog.h"
#include "ui/window/file_actions.h"
#include "ui/window/run_controls.h"
#include "ui/window/status_line.h"
#include "ui/window/time_bar.h"
#include "ui/window/workspace.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>
#include <QUndoStack>

namespace ionfront {
namespace {

constexpr int messageMilliseconds = 8000;

void addMenuButton(QToolBar& toolBar, QMenu* menu) {
    toolBar.addAction(menu->menuAction());
    qobject_cast<QToolButton*>(toolBar.widgetForAction(menu->menuAction()))->setPopupMode(QToolButton::InstantPopup);
}

} // namespace

MainWindow::MainWindow(const Scenario& scenario, const QString& path)
    : document_(scenario),
      view_(runner_.picture()),
      files_(new FileActions(document_, this)),
      workspace_(new Workspace(document_, view_)),
      status_(new StatusLine),
      caption_(new QLabel) {
    auto* const splitter = new QSplitter;
    splitter->addWidget(new ParameterPanel(document_));
    splitter->addWidget(workspace_);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    setCentralWidget(splitter);
    setStatusBar(status_);
    setContextMenuPolicy(Qt::NoContextMenu);
    buildMenusAndToolBar();
    connectParts();
    document_.reset(scenario, path);
}

/// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow() {
    delete centralWidget();
}

QMenu* MainWindow::makeExamplesMenu() {
    auto* const menu = new QMenu("E&xamples", this);
    menu->setToolTipsVisible(true);
    for (const std::string& name : exampleNames()) {
        const Scenario example = loadExample(name);
        QAction* const action =
            menu->addAction(QString::fromStdString(example.title), this, [this, name] { files_->openExample(name); });
        action->setObjectName("example " + QString::fromStdString(name));
        action->setToolTip(QString::fromStdString(example.notes));
    }
    return menu;
}

QMenu* MainWindow::makeExportMenu() {
    auto* const menu = new QMenu("&Export", this);
    menu->addAction("Results as &CSV…", QKeySequence("Ctrl+E"), this, [this] {
        if (CsvDialog dialog(document_.scenario(), this); dialog.exec() == QDialog::Accepted) {
            status_->showMessage("Exported to " + dialog.folder(), messageMilliseconds);
        }
    });
    menu->addSeparator();
    const auto addFigure = [this, menu](const QString& text, FigureContent content) {
        QAction* const action =
            menu->addAction(text, this, [this, content] { files_->exportPng(workspace_->figure(content)); });
        // A figure must not mix two runs, or the editors with a picture of something else.
        connect(menu, &QMenu::aboutToShow, action,
                [this, action] { action->setEnabled(!runner_.busy() && controls_->upToDate()); });
    };
    addFigure("&Maps as PNG…", FigureContent::Maps);
    addFigure("&Profiles as PNG…", FigureContent::Profiles);
    addFigure("&All plots as PNG…", FigureContent::AllPlots);
    return menu;
}

void MainWindow::buildMenusAndToolBar() {
    QMenu* const examples = makeExamplesMenu();
    QMenu* const exports = makeExportMenu();
    QMenu* const file = menuBar()->addMenu("&File");
    file->addAction("&New", QKeySequence::New, files_, &FileActions::newScenario);
    file->addAction("&Open…", QKeySequence::Open, files_, &FileActions::open);
    file->addMenu(examples);
    file->addSeparator();
    file->addAction("&Save", QKeySequence::Save, files_, &FileActions::save);
    file->addAction("Save &As…", QKeySequence("Ctrl+Shift+S"), files_, &FileActions::saveAs);
    file->addMenu(exports);
    file->addSeparator();
    file->addAction("&Quit", QKeySequence("Ctrl+Q"), this, &QWidget::close);

    QAction* const undo = document_.undoStack().createUndoAction(this, "&Undo");
    QAction* const redo = document_.undoStack().createRedoAction(this, "&Redo");
    undo->setShortcut(QKeySequence::Undo);
    undo->setIconText("Undo");
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    redo->setIconText("Redo");
    menuBar()->addMenu("&Edit")->addActions({undo, redo});

    QMenu* const view = menuBar()->addMenu("&View");
    view->addAction("&Play or pause the time cursor", QKeySequence("Ctrl+P"), &workspace_->timeBar(),
                    &TimeBar::togglePlaying);
    view->addAction("Reset the &zoom", QKeySequence("Ctrl+0"), &view_, &PlaneView::resetZoom);

    QToolBar* const toolBar = addToolBar("Main");
    toolBar->setMovable(false);
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar->setIconSize({14, 14});
    addMenuButton(*toolBar, examples);
    toolBar->addSeparator();
    controls_ = new RunControls(document_, runner_, *toolBar, *menuBar()->addMenu("&Run"));
    toolBar->addSeparator();
    toolBar->addActions({undo, redo});
    toolBar->addSeparator();
    addMenuButton(*toolBar, exports);
    caption_->setTextFormat(Qt::PlainText);
    caption_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    caption_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    caption_->setMinimumWidth(1); // a long title is cut, not dropped
    caption_->setContentsMargins(12, 0, 12, 0);
    toolBar->addWidget(caption_);
}

void MainWindow::connectParts() {
    const auto showMessage = [this](const QString& text) { status_->showMessage(text, messageMilliseconds); };
    const auto showReadout = [this] { status_->showReadout(view_.readout()); };
    connect(files_, &FileActions::message, this, showMessage);
    connect(&document_, &Document::refused, this, showMessage);
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connect(&document_, &Document::changed, this, &MainWindow::showStatus);
    connect(&document_, &Document::replaced, &view_, &PlaneView::resetZoom);
    connect(&document_, &Document::gestureEnded, this, [this] { view_.holdRanges(false); });
    connect(&document_, &Document::saved, this, &MainWindow::showTitle);
    connect(&document_, &Document::changed, this, [this, showMessage] {
        if (const std::vector<std::string> notices = noticesFor(document_.scenario()); !notices.empty()) {
            showMessage(QString::fromStdString(notices.front()));
        }
    });
    connect(&runner_, &Runner::pictureChanged, this, &MainWindow::showPicture);
    connect(&runner_, &Runner::stateChanged, this, &MainWindow::showStatus);
    connect(&view_, &PlaneView::crosshairMoved, this, showReadout);
    connect(&view_, &PlaneView::changed, this, showReadout);
}

void MainWindow::showPicture() {
    const Picture& picture = runner_.picture();
    view_.holdRanges(document_.inGesture());
    view_.showNewPicture();
    if (runner_.state() == RunState::Sweeping) {
        workspace_->timeBar().pause();
        view_.setCursorShare(static_cast<double>(picture.freshRows) / picture.thinning().rows());
    }
    showStatus();
}

void MainWindow::showStatus() {
    status_->showRun(runner_, controls_->upToDate());
}

void MainWindow::showTitle() {
    const QString title = QString::fromStdString(document_.scenario().title).simplified();
    QString name = document_.path().isEmpty() ? title : QFileInfo(document_.path()).fileName();
    setWindowTitle((name.isEmpty() ? QString("Untitled") : name.replace("[*]", "[*][*]")) + "[*] — Ionfront");
    setWindowModified(document_.isModified());
    caption_->setText(title);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->confirmDiscard());
    if (event->isAccepted()) {
        runner_.stop();
    }
}

} // namespace ionfront
