#pragma once

#include "ui/classroom/lesson.h"
#include "ui/workbench/view_state.h"

#include <QPointer>
#include <QScrollArea>

namespace ionfront {

class AnswerButton;
class MarkdownView;
class SketchPad;

/// Says how far a step has got.
enum class StepStage : std::uint8_t {
    NotSetUp,
    Predicting,
    Explained,
    Departed, ///< The step is explained, but the student has since changed what is on screen.
};

/// Shows one step of a lesson: its text, the student's prediction, and then the verdict and the explanation.
class StepView : public QScrollArea {
    Q_OBJECT

public:
    explicit StepView(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] Lesson::Prediction prediction() const;
    void begin(const Lesson& lesson, std::size_t step, const Lesson::Prediction& earlier);

    /// Shows the step at this stage. The explanation's numbers are read from `result`, and are "…" without one.
    void refresh(StepStage stage, const std::optional<PlotInputs>& result);

    /// Scrolls to the prediction, or as much further as it takes to show the whole explanation.
    void scrollToExplanation();

    [[nodiscard]] bool hasPrediction() const;

    /// Returns a new pad for the step's sketch, which the caller owns. It replaces the small one while it exists.
    [[nodiscard]] SketchPad* newLargeSketchPad();

signals:
    void predicted();
    void linkChosen(const QString& address);

private:
    [[nodiscard]] const Lesson::Answer* chosenAnswer() const;
    [[nodiscard]] bool isRevealed() const { return stage_ == StepStage::Explained || stage_ == StepStage::Departed; }
    void showSketchPads();
    void writeOutcome(QTextCursor& cursor) const;

    ViewState& state_;
    Lesson::Step step_;
    StepStage stage_ = StepStage::NotSetUp;
    bool hasNumbers_ = false;
    QTextDocumentFragment introduction_;
    MarkdownView* question_;
    QWidget* answers_;
    std::vector<AnswerButton*> buttons_;
    SketchPad* sketch_;
    QPointer<SketchPad> largeSketch_;
    QString sketchVerdict_; ///< It is judged once, against the step's own result.
    MarkdownView* outcome_;
};

} // namespace ionfront
