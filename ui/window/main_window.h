#pragma once

#include "ui/document/document.h"
#include "ui/document/runner.h"
#include "ui/plots/plane_view.h"

#include <QMainWindow>

class QLabel;

namespace ionfront {

class FileActions;
class RunControls;
class StatusLine;
class Workspace;

/// Puts the parts of the window together, and connects the document to the runner and the plots.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Scenario& scenario, const QString& path = {});
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Runner& runner() { return runner_; }
    [[nodiscard]] PlaneView& view() { return view_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QMenu* makeExamplesMenu();
    QMenu* makeExportMenu();
    void buildMenusAndToolBar();
    void connectParts();
    void showPicture();
    void showStatus();
    void showTitle();

    Document document_;
    Runner runner_;
    PlaneView view_;
    FileActions* files_;
    Workspace* workspace_;
    StatusLine* status_;
    QLabel* caption_;
    RunControls* controls_ = nullptr;
};

} // namespace ionfront
