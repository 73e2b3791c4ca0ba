#pragma once

#include "core/editing/notices.h"
#include "ui/workbench/workbench.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace ionfront {

/// Shows the lines above the plots: what the scenario is about, how the run differs from the pinned one, what an edit
/// has changed unasked, and a notice with its remedy.
class Banner : public QWidget {
    Q_OBJECT

public:
    Banner(Document& document, Workbench& workbench, const ViewState& state, QWidget* parent = nullptr);

    /// Shows what the scenario is about, until that is dismissed or another scenario is opened.
    void explain(const QString& text);

    /// Shows the same line, with a button that asks for the first lesson.
    void welcome(const QString& text);

    /// Shows remarks on a file, until they are dismissed or another scenario is opened.
    void post(const std::vector<std::string>& remarks);

    /// While presenting, the banner shows only what warns of a wrong or unmeant result.
    void setPresenting(bool presenting);

    /// Hides the notices, which at the start of a lesson's step would give its answer away or be beside its point.
    void withholdNotices(bool withheld);

signals:
    void explanationDismissed();
    void lessonWanted();

private:
    struct Line {
        QWidget* whole;
        QLabel* text;
        QToolButton* action;
        QToolButton* close;
    };

    Line addLine(const QString& name, QPalette::ColorRole background, QLabel* text);
    void showExplanation();
    void showSideEffects();
    void showDifferences();
    void takeRunNotices(const SampledRun& run);
    void showNotice();

    Document& document_;
    Workbench& workbench_;
    bool presenting_ = false;
    bool noticesWithheld_ = false;
    Line explanation_{};
    Line pin_{};
    Line formerPin_{};
    Line effects_{};
    Line notice_{};
    /// The notices of the last whole run stay until the next one ends, so that the plots do not jump after each edit.
    std::vector<Notice> runNotices_;
    Scenario noticedScenario_;

    std::optional<Notice> shown_;
    std::string posted_;
    std::set<std::string> dismissed_;
};

} // namespace ionfront
