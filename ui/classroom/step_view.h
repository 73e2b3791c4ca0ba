#pragma once

#include "ui/classroom/lesson.h"
#include "ui/workbench/view_state.h"

#include <QScrollArea>

namespace ionfront {

class AnswerButton;
class MarkdownView;
class SketchPad;

/// How far a step has got.
enum class StepStage : std::uint8_t {
    NotSetUp,
    Predicting,
    Explained,
    Departed, ///< explained, but the scenario is no longer the one that the explanation is about
};

/// The address of the link that leads back from there.
inline constexpr QStringView backToResult = u"step:result";

/// One step of a lesson: its text, the student's prediction, and then the verdict and the explanation.
class StepView : public QScrollArea {
    Q_OBJECT

public:
    explicit StepView(ViewState& state, QWidget* parent = nullptr);

    struct Prediction {
        std::optional<std::size_t> answer;
        std::vector<Point> sketch;
    };
    [[nodiscard]] Prediction prediction() const;
    void begin(const Lesson& lesson, std::size_t step, const Prediction& earlier);

    void refresh(StepStage stage);
    void scrollToExplanation();

    [[nodiscard]] bool hasPrediction() const;

signals:
    void predicted();
    void linkChosen(const QString& address);

private:
    [[nodiscard]] const Lesson::Answer* chosenAnswer() const;
    void writeOutcome(QTextCursor& cursor, StepStage stage) const;

    ViewState& state_;
    Lesson::Step step_;
    QTextDocumentFragment introduction_;
    MarkdownView* question_;
    QWidget* answers_;
    std::vector<AnswerButton*> buttons_;
    SketchPad* sketch_;
    MarkdownView* outcome_;
};

} // namespace ionfront
