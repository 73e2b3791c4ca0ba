#include "ui/classroom/gallery.h"
#include "ui/classroom/help_dialog.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/common/elided_label.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/dialogs/accuracy_dialog.h"
#include "ui/dialogs/sweep_dialog.h"
#include "ui/export/export_actions.h"
#include "ui/web/answers_dialog.h"
#include "ui/web/lesson_page_dialog.h"
#include "ui/web/scenario_page_dialog.h"
#include "ui/window/file_actions.h"
#include "ui/window/main_window.h"
#include "ui/window/page_bar.h"
#include "ui/window/status_line.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QCheckBox>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace ionfront {
namespace {

/// Shows a modeless dialog of this kind, or raises the one that is open.
template <class Dialog, class... Arguments>
void showBeside(QWidget* window, Arguments&... arguments) {
    auto* dialog = window->findChild<Dialog*>();
    if (dialog == nullptr) {
        dialog = new Dialog(arguments..., window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
    }
    dialog->show();
    dialog->activateWindow();
}

QAction* makeSwitch(const QString& text, const char* keys, const QString& help, QObject* parent) {
    auto* const action = new QAction(text, parent);
    action->setObjectName(action->iconText().toLower());
    action->setCheckable(true);
    action->setShortcut(QKeySequence(keys));
    action->setToolTip(help + " (" + keys + ")");
    return action;
}

} // namespace

void MainWindow::buildMenus() {
    auto* const examples = new QAction("E&xamples…", this);
    examples->setObjectName("examples");
    examples->setIconText("Examples");
    examples->setShortcut(QKeySequence("Ctrl+G"));
    examples->setToolTip("A few showpieces, and all examples by topic (Ctrl+G)");
    connect(examples, &QAction::triggered, this, [this] {
        Gallery gallery(this);
        connect(&gallery, &Gallery::chosen, files_, &FileActions::openExample, Qt::QueuedConnection);
        gallery.exec();
    });
    lessonsAction_ = makeSwitch("&Lessons", "Ctrl+L", "Guided lessons, each step with its own plots and sliders", this);
    presentAction_ = makeSwitch("&Present", "F11", "Full screen, with one or two large plots and a few sliders", this);
    connect(lessonsAction_, &QAction::toggled, lessons_, &QWidget::setVisible);
    connect(lessonsAction_, &QAction::triggered, lessons_, &LessonPanel::setUpIfNothingIsLost);
    connect(presentAction_, &QAction::toggled, this, &MainWindow::present);
    QAction* const undo = document_.undoStack().createUndoAction(this, "&Undo");
    QAction* const redo = document_.undoStack().createRedoAction(this, "&Redo");
    undo->setShortcut(QKeySequence::Undo);
    undo->setIconText("Undo");
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    redo->setIconText("Redo");

    addFileMenu(examples);
    QMenu* const edit = menuBar()->addMenu("&Edit");
    edit->addActions({undo, redo});
    edit->addAction("Reset &all values", this, [this] { document_.edit("Reset all values", document_.asOpened()); });
    addViewMenu();
    QMenu* const run = menuBar()->addMenu("&Run");
    QMenu* const help = menuBar()->addMenu("&Help");
    help->addAction("&Equations and shortcuts", QKeySequence("F1"), this, [this] { showBeside<HelpDialog>(this); });
    help->addAction("&About Ionfront", this, [this] {
        QMessageBox::about(
            this, "About Ionfront",
            "Ionfront " + QApplication::applicationVersion() +
                " shows how ultraviolet light ionises the gas of the early universe, after Wehrse, Wickramasinghe & "
                "Davé (2005).\n\nIt is free software under the GNU General Public License, version 3 or later.");
    });

    QToolBar* const toolBar = toolBar_ = addToolBar("Main");
    toolBar->setMovable(false);
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar->setIconSize({14, 14});
    toolBar->addActions({examples, lessonsAction_});
    toolBar->addSeparator();
    addRunActions(*run, *toolBar);
    addAnalysisActions(*run, *toolBar);
    toolBar->addSeparator();
    toolBar->addActions({undo, redo});
    toolBar->addSeparator();
    exports_->menu()->menuAction()->setIconText("Export ▾");
    toolBar->addActions({exports_->menu()->menuAction(), presentAction_});
    qobject_cast<QToolButton*>(toolBar->widgetForAction(exports_->menu()->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    caption_ = new ElidedLabel;
    caption_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    caption_->setContentsMargins(12, 0, 12, 0);
    toolBar->addWidget(caption_);

    // The window gets the menus' actions too, so that their shortcuts work while the menu bar is hidden.
    for (const QAction* const menu : menuBar()->actions()) {
        addActions(menu->menu()->actions());
    }
}

void MainWindow::addFileMenu(QAction* examples) {
    QMenu* const file = menuBar()->addMenu("&File");
    file->addAction("&New", QKeySequence::New, files_, &FileActions::newScenario);
    file->addAction("&Open…", QKeySequence::Open, files_, &FileActions::open);
    QMenu* const recent = file->addMenu("Open &recent");
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        recent->setEnabled(!preferences_.recentFiles.isEmpty());
        for (const QString& path : preferences_.recentFiles) {
            recent->addAction(QString(path).replace("&", "&&"), files_, [this, path] { files_->openScenario(path); });
        }
    });
    file->addAction(examples);
    file->addAction("Open a &lesson…", files_, &FileActions::openLesson);
    file->addAction("&Import a table or a simulation…", QKeySequence("Ctrl+I"), files_,
                    [this] { files_->importTable(std::nullopt); });
    file->addSeparator();
    file->addAction("&Save", QKeySequence::Save, files_, &FileActions::save);
    file->addAction("Save &As…", QKeySequence("Ctrl+Shift+S"), files_, &FileActions::saveAs);
    exports_->menu()->addAction("&Web page…", this, &MainWindow::exportWebPage);
    file->addMenu(exports_->menu());
    file->addSeparator();
    file->addAction("&Quit", QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::exportWebPage() {
    if (ScenarioPageDialog dialog(document_, workbench_.setup(), state_.inputs(), this);
        dialog.exec() == QDialog::Accepted) {
        showMessage("Saved " + dialog.savedPath());
    }
}

void MainWindow::saveLessonPage() {
    if (LessonPageDialog dialog(lessons_->lesson(), this); dialog.exec() == QDialog::Accepted) {
        showMessage("Saved " + dialog.savedPath());
    }
}

void MainWindow::saveAnswers() {
    AnswersDialog dialog(lessons_->lesson(), lessons_->work(), this);
    if (dialog.exec() == QDialog::Accepted) {
        showMessage("Saved " + dialog.savedPath());
    }
    lessons_->keepWordsOf(dialog.work());
}

void MainWindow::addViewMenu() {
    QMenu* const view = menuBar()->addMenu("&View");
    PageBar* const pages = &workspace_->pageBar();
    view->addActions(pages->timeActions());
    view->addAction("&Next page of plots", QKeySequence("Ctrl+PgDown"), pages, [pages] { pages->turnPage(1); });
    view->addAction("Pre&vious page of plots", QKeySequence("Ctrl+PgUp"), pages, [pages] { pages->turnPage(-1); });
    view->addAction("Reset the &zoom and refit the scales", QKeySequence("Ctrl+0"), &state_, &ViewState::resetZoom);
    view->addSeparator();
    view->addActions(pages->overlayActions());
    view->addSeparator();
    QAction* const dark = makeSwitch("&Dark theme", "Ctrl+D", "Light on dark", this);
    dark->setChecked(preferences_.shade == ColourTheme::Dark);
    connect(dark, &QAction::toggled, this, [this](bool on) {
        preferences_.shade = on ? ColourTheme::Dark : ColourTheme::Light;
        applyAppearance();
    });
    view->addActions({lessonsAction_, dark, presentAction_});
    view->addAction("&What to present…", QKeySequence("Shift+F11"), this, &MainWindow::chooseWhatToPresent);
    view->addAction("&Reset the layout", this, &MainWindow::resetLayout);
}

void MainWindow::addRunActions(QMenu& menu, QToolBar& toolBar) {
    QAction* const run =
        menu.addAction(iconOf(Glyph::Play), "&Run", QKeySequence("Ctrl+R"), &control_, &RunControl::run);
    QAction* const stop =
        menu.addAction(iconOf(Glyph::Stop), "&Stop", QKeySequence("Ctrl+."), &control_, &RunControl::stop);
    run->setObjectName("run");
    stop->setObjectName("stop");
    stop->setToolTip("Stop, and keep what has been computed (Ctrl+.)");
    status_->offerToStop(stop);
    addAction("Run or stop", QKeySequence("Ctrl+P"), &control_, &RunControl::toggle);
    auto* const live = new QCheckBox("Live");
    live->setObjectName("live");
    live->setToolTip("Solve again after every edit.");
    live->setChecked(true);
    connect(live, &QCheckBox::toggled, &control_, &RunControl::setLive);
    toolBar.addWidget(live);
}

void MainWindow::addAnalysisActions(QMenu& menu, QToolBar& toolBar) {
    QAction* const pin = makeSwitch("&Pin", "Ctrl+T", "Keep this run, dashed, to compare the next ones with", this);
    pin->setIcon(iconOf(Glyph::Pin));
    connect(pin, &QAction::triggered, this,
            [this](bool on) { workbench_.pin(on ? std::optional(document_.scenario()) : std::nullopt); });
    connect(&workbench_, &Workbench::pinChanged, pin,
            [this, pin] { pin->setChecked(workbench_.pinned().has_value()); });
    toolBar.addAction(pin);
    menu.addSeparator();
    menu.addAction(pin);
    menu.addAction("S&weep a parameter…", QKeySequence("Ctrl+Shift+R"), this,
                   [this] { showBeside<SweepDialog>(this, document_, state_); });
    menu.addAction("&Check accuracy…", QKeySequence("Ctrl+Shift+A"), this,
                   [this] { AccuracyDialog(document_, this).exec(); });
}

} // namespace ionfront
