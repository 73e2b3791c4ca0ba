#pragma once

#include "core/editing/notices.h"
#include "ui/workbench/workbench.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace ionfront {

/// The lines above the plots: how the run differs from the pinned one, and a notice with its remedy.
class Banner : public QWidget {
    Q_OBJECT

public:
    Banner(Document& document, Workbench& workbench, const ViewState& state, QWidget* parent = nullptr);

    /// Until it is dismissed, or another scenario is opened.
    void post(const std::vector<std::string>& remarks);

private:
    struct Line {
        QWidget* whole;
        QLabel* text;
        QToolButton* action;
        QToolButton* close;
    };

    Line addLine(const QString& name, QPalette::ColorRole background);
    void showDifferences();
    void takeRunNotices(const SampledRun& run);
    void showNotice();

    Document& document_;
    Workbench& workbench_;
    Line pin_{};
    Line notice_{};
    /// Of the last whole run. They stay until the next, so that the plots do not jump after each edit.
    std::vector<Notice> runNotices_;
    Scenario noticedScenario_;

    std::optional<Notice> shown_;
    std::string posted_;
    std::set<std::string> dismissed_;
};

} // namespace ionfront
