#include "ui/classroom/step_view.h"

#include "ui/classroom/answer_button.h"
#include "ui/classroom/markdown_view.h"
#include "ui/plots/sketch_pad.h"

#include <QBoxLayout>
#include <QScrollBar>
#include <QTextBlock>
#include <QTimer>

namespace ionfront {
namespace {

QTextCharFormat boldText(std::optional<QColor> colour = std::nullopt) {
    QTextCharFormat format;
    format.setFontWeight(QFont::Bold);
    if (colour) {
        format.setForeground(*colour);
    }
    return format;
}

/// Shows the text with its numbers. Every fragment begins a paragraph, so the empty first one is removed.
void showText(MarkdownView& view, QTextDocument& text, NumberSources sources) {
    if (text.blockCount() > 1 && text.begin().text().isEmpty()) {
        QTextCursor(&text).deleteChar();
    }
    fillInNumbers(text, sources);
    view.display(text);
    view.setVisible(!text.isEmpty());
}

} // namespace

StepView::StepView(ViewState& state, QWidget* parent)
    : QScrollArea(parent),
      state_(state),
      question_(new MarkdownView),
      answers_(new QWidget),
      sketch_(new SketchPad(state)),
      outcome_(new MarkdownView) {
    question_->setObjectName("lesson text");
    question_->setAccessibleName("The lesson's step");
    outcome_->setObjectName("lesson outcome");
    outcome_->setAccessibleName("What to try, and the explanation");
    (new QVBoxLayout(answers_))->setContentsMargins(10, 0, 10, 0);
    auto* const page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    auto* const column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (QWidget* const part : std::initializer_list<QWidget*>{question_, answers_, sketch_, outcome_}) {
        column->addWidget(part);
    }
    column->addStretch(1);
    for (MarkdownView* const view : {question_, outcome_}) {
        view->growWithText();
        connect(
            view, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { emit linkChosen(link.toEncoded()); },
            Qt::QueuedConnection);
    }
    connect(sketch_, &SketchPad::sketched, this, &StepView::predicted);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

Lesson::Prediction StepView::prediction() const {
    const Lesson::Answer* const answer = chosenAnswer();
    return {answer != nullptr ? std::optional<std::size_t>(answer - step_.answers.data()) : std::nullopt,
            sketch_->sketch()};
}

void StepView::begin(const Lesson& lesson, std::size_t step, const Lesson::Prediction& earlier) {
    step_ = lesson.steps.at(step);
    introduction_ = step == 0 ? lesson.introduction : QTextDocumentFragment();
    qDeleteAll(std::exchange(buttons_, {}));
    QWidget* before = question_;
    for (const Lesson::Answer& answer : step_.answers) {
        AnswerButton* const button = buttons_.emplace_back(new AnswerButton(answer.text, state_.style()));
        answers_->layout()->addWidget(button);
        setTabOrder(std::exchange(before, button), button);
        connect(button, &QAbstractButton::clicked, this, &StepView::predicted);
    }
    if (earlier.answer) {
        buttons_.at(*earlier.answer)->setChecked(true);
    }
    sketch_->begin(step_.sketch.value_or(PlotChoice{PlotKind::Front}), earlier.sketch);
    if (largeSketch_) {
        largeSketch_->begin(sketch_->choice(), earlier.sketch);
    }
    sketchVerdict_.clear();
    verticalScrollBar()->setValue(0);
}

SketchPad* StepView::newLargeSketchPad() {
    auto* const pad = new SketchPad(state_);
    pad->begin(sketch_->choice(), sketch_->sketch());
    connect(pad, &SketchPad::sketched, this, [this, pad] {
        sketch_->begin(pad->choice(), pad->sketch());
        emit predicted();
    });
    connect(pad, &QObject::destroyed, this, &StepView::showSketchPads, Qt::QueuedConnection);
    largeSketch_ = pad;
    showSketchPads();
    return pad;
}

void StepView::showSketchPads() {
    for (SketchPad* const pad : {sketch_, largeSketch_.data()}) {
        if (pad != nullptr && isRevealed()) {
            pad->lock();
        }
    }
    sketch_->setFixedHeight(15 * state_.style().line());
    sketch_->setVisible(step_.sketch && !largeSketch_ && stage_ != StepStage::NotSetUp);
}

const Lesson::Answer* StepView::chosenAnswer() const {
    const auto chosen = std::ranges::find_if(buttons_, &QAbstractButton::isChecked);
    return chosen != buttons_.end() ? &step_.answers[chosen - buttons_.begin()] : nullptr;
}

bool StepView::hasPrediction() const {
    return chosenAnswer() != nullptr || sketch_->hasSketch();
}

void StepView::refresh(StepStage stage, const std::optional<PlotInputs>& result) {
    stage_ = stage;
    const bool revealed = isRevealed();
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        using enum AnswerButton::Verdict;
        buttons_[i]->setEnabled(!revealed);
        buttons_[i]->setVerdict(!revealed                  ? Open
                                : step_.answers[i].right   ? Right
                                : buttons_[i]->isChecked() ? Wrong
                                                           : Open);
    }
    answers_->setVisible(stage != StepStage::NotSetUp);
    showSketchPads();
    const PlotInputs& live = state_.inputs();
    if (stage == StepStage::Explained && step_.sketch && sketchVerdict_.isEmpty() && result && live.run.complete()) {
        sketchVerdict_ = sketch_->verdict();
    }

    QTextDocument question;
    QTextCursor cursor(&question);
    cursor.insertFragment(introduction_);
    QTextBlockFormat heading;
    QTextCharFormat large = boldText();
    heading.setHeadingLevel(3);
    large.setProperty(QTextFormat::FontSizeAdjustment, 1);
    cursor.insertBlock(heading, large);
    cursor.insertText(step_.title);
    if (stage != StepStage::NotSetUp) {
        cursor.insertFragment(step_.task);
    }
    showText(*question_, question, {live, live});

    const PlotInputs atStepsCursors = !revealed ? live : result ? *result : live.unsolved(live.scenario());
    PlotInputs atUsersCursors = atStepsCursors;
    atUsersCursors.view.time = live.view.time;
    atUsersCursors.view.place = live.view.place;
    QTextDocument outcome;
    cursor = QTextCursor(&outcome);
    writeOutcome(cursor);
    showText(*outcome_, outcome, {atStepsCursors, atUsersCursors});
    if (!std::exchange(hasNumbers_, result.has_value()) && result) { // The numbers may have made the text longer.
        scrollToExplanation();
    }
}

void StepView::writeOutcome(QTextCursor& cursor) const {
    if (stage_ == StepStage::NotSetUp) {
        cursor.insertBlock({}, {});
        cursor.insertText("This step is about another scenario than the one on screen. Set it up to begin.", {});
    } else if (stage_ == StepStage::Predicting && hasPrediction()) {
        cursor.insertFragment(step_.afterPrediction);
    }
    if (!isRevealed()) {
        return;
    }
    if (const Lesson::Answer* const answer = chosenAnswer()) {
        const Theme& theme = state_.style().theme;
        cursor.insertBlock({}, {});
        cursor.insertText(answer->right ? "Yes. " : "Not quite. ",
                          boldText(answer->right ? theme.of(Ink::Green) : theme.error));
        cursor.insertText(answer->reason, {});
    }
    if (!sketchVerdict_.isEmpty()) {
        cursor.insertBlock({}, {});
        cursor.insertText(sketchVerdict_, boldText());
    }
    cursor.insertFragment(step_.explanation);
}

void StepView::scrollToExplanation() {
    QTimer::singleShot(30, this, [this] { // The text has to be laid out first.
        const int lowest = std::max(sketch_->isVisible() ? sketch_->y() : answers_->y(),
                                    std::min(outcome_->y(), outcome_->geometry().bottom() - viewport()->height()));
        verticalScrollBar()->setValue(std::min(verticalScrollBar()->maximum(), lowest));
    });
}

} // namespace ionfront
