#pragma once

#include "ui/classroom/step_result.h"
#include "ui/classroom/step_view.h"
#include "ui/classroom/student_work.h"
#include "ui/workbench/workbench.h"

#include <QTimer>

#include <map>

class QComboBox;
class QLabel;
class QPushButton;
class QTabBar;
class QToolButton;

namespace ionfront {

/// Leads through the lessons. Each step sets itself up, takes a prediction, and then explains its result.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    /// Follows a link of a lesson, and returns whether it did.
    using Follow = std::function<bool(const QString& link, LinkKind kind)>;

    /// `done` names the steps that were finished before, as stepsDone() returns them.
    LessonPanel(Document& document, ViewState& state, const Workbench& workbench, const QStringList& done,
                Follow follow, QWidget* parent = nullptr);

    /// Adds a user's lesson to the list, and starts it.
    void add(const Lesson& lesson);
    void startFirstLesson();

    /// Sets the step up, unless that would replace a file or an edited scenario.
    void setUpIfNothingIsLost();

    /// A presentation starts with no answers and no ticks. The user's own come back after it.
    void setPresenting(bool presenting);

    /// Returns the names of the steps that the user has finished, the latest last.
    [[nodiscard]] const QStringList& stepsDone() const { return (setAside_ ? setAside_->progress : progress_).done; }

    /// Returns whether the panel is open and the scenario on screen comes from its step.
    [[nodiscard]] bool isUnderWay() const { return !isHidden() && setUp_; }

    /// Returns whether the window should show the step's own plots and sliders in place of the workbench.
    [[nodiscard]] bool showsOwnPlots() const { return isUnderWay() && step().hasOwnPlots && !workbenchWanted_; }

    /// Returns whether the step's own plots show the scenario just as the step has set it up.
    [[nodiscard]] bool showsStartOfStep() const { return showsOwnPlots() && document_.scenario() == step().start; }

    /// Chooses between the whole workbench and the step's own plots, until the next step begins.
    void wantWorkbench(bool wanted);

    /// Returns the name of the plot on which the step under way asks for a sketch, or an empty name.
    [[nodiscard]] std::string sketchedPlot() const;
    [[nodiscard]] SketchPad* newLargeSketchPad() { return view_->newLargeSketchPad(); }

    /// Gives the panel more width and larger text while it stands beside a step's own plots or a presentation.
    void setRoomy(bool roomy);

    [[nodiscard]] const Lesson& lesson() const { return lessons_.at(lesson_); }

    /// Returns what the student would hand in for the open lesson.
    [[nodiscard]] StudentWork work() const;

    /// Keeps the name and the reasons for the next time that the open lesson's work is asked for.
    void keepWordsOf(const StudentWork& work);

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void predictionOpen(bool open);
    void stepChanged(); ///< The step, its stage or its choice of plots may have changed.
    void message(const QString& text);
    void answerSheetWanted();
    void webPageWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Progress {
        QStringList done;
        std::map<std::pair<int, int>, Lesson::Prediction> predictions; ///< They are kept by lesson and step.

        /// These predictions stood when their steps were first tried. They are the ones to hand in.
        std::map<std::pair<int, int>, Lesson::Prediction> firstPredictions;
        std::map<std::pair<int, int>, QString> reasons;
        QString student;
    };

    /// Holds what the user had done when a presentation began.
    struct SetAside {
        Progress progress;
        std::pair<int, int> lessonAndStep;
        StepStage stage = StepStage::NotSetUp;
    };

    [[nodiscard]] const Lesson::Step& step() const { return lesson().steps.at(step_); }
    [[nodiscard]] StepStage stage() const;
    [[nodiscard]] bool hasResultToShow() const;
    [[nodiscard]] QString mainButtonText() const;

    void layOut();
    QToolButton* newSaveButton();
    void loadBuiltIn();
    void beginStep();
    void goTo(int lesson, int step);
    void restartStep();
    void takeBack(const SetAside& own);
    void askToResetProgress();
    void excuseInvitedEdits();
    bool follow(const QString& link, LinkKind kind);
    void setUp();
    void reveal();
    void markDoneUnlessSkipped();
    void noteFirstPrediction();
    void advance();
    void followAddress(const QString& address);
    void showProgress();
    void refresh();

    Document& document_;
    const ViewState& state_;
    const Workbench& workbench_;
    Follow follow_;
    std::vector<Lesson> lessons_;
    std::size_t builtIn_ = 0;
    Progress progress_;
    std::optional<SetAside> setAside_;
    int lesson_ = 0;
    int step_ = 0;
    bool setUp_ = false;
    bool workbenchWanted_ = false;
    bool roomy_ = false;
    /// A step that holds its results back, or has no value to change, is tried once the time cursor has passed this.
    std::optional<double> startTime_;
    StepResult result_;
    QTimer refreshing_;
    QComboBox* chooser_;
    QToolButton* reset_;
    QTabBar* steps_;
    StepView* view_;
    QLabel* departure_;
    QPushButton* toResult_;
    QPushButton* toOwnPlots_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace ionfront
