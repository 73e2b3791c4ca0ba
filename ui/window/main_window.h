#pragma once

#include "ui/window/preferences.h"
#include "ui/workbench/run_control.h"

#include <QMainWindow>

class QLabel;
class QSplitter;
class QToolBar;

namespace ionfront {

class Banner;
class ExportActions;
class FileActions;
class GlanceBox;
class LessonPanel;
class ParameterPanel;
class Stage;
class StatusLine;
class Workspace;

/// Puts the parts of the window together, and connects the document to the runner and the plots. The menus and the
/// tool bar are built in menus.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Setup& setup, const QString& path = {}, Preferences preferences = {});
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Runner& runner() { return runner_; }
    [[nodiscard]] ViewState& state() { return state_; }
    [[nodiscard]] Workbench& workbench() { return workbench_; }

    /// Ends any presentation, and returns what is to be remembered for the next start.
    [[nodiscard]] Preferences preferences();

    /// Says what reionisation is and what to drag, and offers the first lesson.
    void welcome();

    /// Shows the scenario's notes above the plots.
    void explainScenario();

    void showMessage(const QString& text);
    void showRemarks(const std::vector<std::string>& remarks);

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Says what fills the window beside the lessons.
    enum class Layout : std::uint8_t { Workbench, Step, Presentation };

    void layOut();
    void connectParts();
    void buildMenus();
    void addFileMenu(QAction* examples);
    void addViewMenu();
    void addRunActions(QMenu& menu, QToolBar& toolBar);
    void addAnalysisActions(QMenu& menu, QToolBar& toolBar);

    void exportWebPage();
    void saveLessonPage();
    void saveAnswers();

    void followRun();
    void showStatus();
    void showTitle();
    void revealControl();
    void applyAppearance();
    void startFirstLesson();
    void present(bool on);
    void arrange();
    void addStage();
    void chooseWhatToPresent();
    void sizeColumns();
    void resetLayout();

    Preferences preferences_;
    Document document_;
    Runner runner_;
    ViewState state_;
    Workbench workbench_;
    RunControl control_;
    FileActions* files_;
    ExportActions* exports_;
    QSplitter* columns_ = nullptr;
    ParameterPanel* panel_ = nullptr;
    GlanceBox* glance_ = nullptr;
    Banner* banner_ = nullptr;
    Workspace* workspace_ = nullptr;
    LessonPanel* lessons_ = nullptr;
    StatusLine* status_ = nullptr;
    QTimer statusDelay_;
    QLabel* caption_ = nullptr;
    Stage* stage_ = nullptr;
    QToolBar* toolBar_ = nullptr;
    QAction* lessonsAction_ = nullptr;
    QAction* presentAction_ = nullptr;

    Layout layout_ = Layout::Workbench;
    int panelWidth_ = 1;         ///< The parameter panel gets this width back when the workbench returns.
    bool lessonsBefore_ = false; ///< The lessons were open before the presentation.
};

} // namespace ionfront
