#include "ui/classroom/lesson_panel.h"

#include "core/base/input_error.h"
#include "ui/common/card.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QTabBar>
#include <QToolButton>

namespace ionfront {
namespace {

QString nameOfStep(const Lesson& lesson, const Lesson::Step& step) {
    return lesson.title + ": " + step.title;
}

/// Returns the link if it fits the open scenario, and else one that first opens the example against which it was
/// checked.
QString fittingLink(const Setup& setup, const QString& link) {
    try {
        afterLink(setup, link.toStdString());
        return link;
    } catch (const InputError&) {
        return "example=b3&" + link;
    }
}

} // namespace

LessonPanel::LessonPanel(Document& document, ViewState& state, const Workbench& workbench, const QStringList& done,
                         Follow follow, QWidget* parent)
    : QWidget(parent),
      document_(document),
      state_(state),
      workbench_(workbench),
      follow_(std::move(follow)),
      progress_{done},
      chooser_(new QComboBox),
      reset_(new QToolButton),
      steps_(new QTabBar),
      view_(new StepView(state)),
      departure_(new QLabel("The text is about the step's run.")),
      toResult_(new QPushButton("Back to the step's run")),
      toOwnPlots_(new QPushButton("Show only this step's plots")),
      back_(new QPushButton("Back")),
      next_(new QPushButton) {
    layOut();
    refreshing_.setSingleShot(true);
    refreshing_.setInterval(80);
    const auto soon = [this] {
        noteFirstPrediction();
        if (isVisible() && !refreshing_.isActive()) {
            refreshing_.start();
        }
    };
    connect(&refreshing_, &QTimer::timeout, this, &LessonPanel::refresh);
    connect(&state, &ViewState::changed, this, [soon](Change what) {
        if (what != Change::Crosshair) {
            soon();
        }
    });
    connect(&document, &Document::changed, this, soon);
    connect(&document, &Document::replaced, this, [this] {
        setUp_ = false;
        emit stepChanged();
    });
    connect(&result_, &StepResult::solved, this, &LessonPanel::refresh);
    connect(chooser_, &QComboBox::activated, this, [this](int lesson) { goTo(lesson, 0); });
    connect(reset_, &QToolButton::clicked, this, &LessonPanel::askToResetProgress);
    connect(steps_, &QTabBar::currentChanged, this, [this](int step) { goTo(lesson_, step); });
    connect(toResult_, &QPushButton::clicked, this, &LessonPanel::reveal);
    connect(toOwnPlots_, &QPushButton::clicked, this, [this] { wantWorkbench(false); });
    connect(back_, &QPushButton::clicked, this, [this] { goTo(lesson_, step_ - 1); });
    connect(next_, &QPushButton::clicked, this, &LessonPanel::advance);
    connect(view_, &StepView::predicted, this, &LessonPanel::refresh);
    connect(view_, &StepView::linkChosen, this, &LessonPanel::followAddress);
}

void LessonPanel::layOut() {
    chooser_->setObjectName("lesson");
    chooser_->setAccessibleName("Lesson");
    chooser_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    chooser_->setMaxVisibleItems(20);
    reset_->setObjectName("reset progress");
    reset_->setText("Reset…");
    reset_->setToolTip("Forget all answers and ticks.");
    reset_->setAutoRaise(true);
    steps_->setObjectName("steps");
    steps_->setAccessibleName("Steps");
    steps_->setDrawBase(false);
    toResult_->setObjectName("back to the result");
    departure_->setWordWrap(true);
    toOwnPlots_->setObjectName("own plots");
    next_->setObjectName("lesson next");
    next_->setFont(boldFont());
    auto* const heading = new QHBoxLayout;
    heading->addWidget(chooser_, 1);
    heading->addWidget(reset_);
    auto* const tabs = new QHBoxLayout;
    tabs->addWidget(steps_, 1);
    tabs->addWidget(newSaveButton());
    auto* const buttons = new QHBoxLayout;
    buttons->addWidget(back_);
    buttons->addWidget(next_, 1);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(3, 6, 6, 6);
    column->addLayout(heading);
    column->addLayout(tabs);
    column->addWidget(view_, 1);
    column->addWidget(departure_);
    column->addWidget(toResult_);
    column->addWidget(toOwnPlots_);
    column->addLayout(buttons);
}

QToolButton* LessonPanel::newSaveButton() {
    auto* const button = new QToolButton;
    button->setObjectName("save lesson");
    button->setText("Save ▾");
    button->setToolTip("Save your answers to hand in, or the lesson as a web page.");
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, this, [this, button] {
        auto* const menu = new QMenu(button);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction("My &answers, to hand in…", this, &LessonPanel::answerSheetWanted)
            ->setEnabled(std::ranges::any_of(lesson().steps, &Lesson::Step::asksForPrediction));
        menu->addAction("This lesson as a &web page…", this, &LessonPanel::webPageWanted);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

StudentWork LessonPanel::work() const {
    Progress progress = progress_;
    progress.predictions[{lesson_, step_}] = view_->prediction();
    progress.firstPredictions.merge(progress.predictions); // A step that has not been tried has its present one.
    StudentWork work{progress.student};
    for (int i = 0; i < std::ssize(lesson().steps); ++i) {
        work.answers.push_back({progress.firstPredictions[{lesson_, i}], progress.reasons[{lesson_, i}]});
    }
    return work;
}

void LessonPanel::keepWordsOf(const StudentWork& work) {
    progress_.student = work.name;
    for (int i = 0; i < std::ssize(work.answers); ++i) {
        progress_.reasons[{lesson_, i}] = work.answers[i].reason;
    }
}

QSize LessonPanel::sizeHint() const {
    const int em = QApplication::font().pixelSize();
    const int screenWidth = screen()->size().width();
    return {roomy_ ? std::min(34 * em, screenWidth * 8 / 25) : std::min(27 * em, screenWidth * 6 / 25), 400};
}

void LessonPanel::setRoomy(bool roomy) {
    constexpr int comfortablePixels = 14;
    roomy_ = roomy;
    QFont text;
    if (roomy && QApplication::font().pixelSize() < comfortablePixels) {
        text.setPixelSize(comfortablePixels);
    }
    view_->setFont(text);
}

void LessonPanel::hideEvent(QHideEvent* /*event*/) {
    emit predictionOpen(false);
    emit stepChanged();
}

void LessonPanel::showEvent(QShowEvent* /*event*/) {
    loadBuiltIn();
    refresh();
}

/// Reads the built-in lessons once, and turns to the first step that is still to do, after the one that was done last.
void LessonPanel::loadBuiltIn() {
    if (!lessons_.empty()) {
        return;
    }
    std::vector<std::pair<int, int>> toDo;
    for (const QString& path : builtInLessons()) {
        const Lesson& added = lessons_.emplace_back(Lesson::read(path));
        for (int i = 0; i < std::ssize(added.steps); ++i) {
            const QString name = nameOfStep(added, added.steps[i]);
            if (!progress_.done.isEmpty() && progress_.done.back() == name) {
                toDo.clear();
            } else if (!progress_.done.contains(name)) {
                toDo.emplace_back(chooser_->count(), i);
            }
        }
        chooser_->addItem({});
    }
    builtIn_ = lessons_.size();
    std::tie(lesson_, step_) = toDo.empty() ? std::pair{0, 0} : toDo.front();
    beginStep();
}

void LessonPanel::add(const Lesson& lesson) {
    loadBuiltIn();
    lessons_.push_back(lesson);
    chooser_->addItem({});
    goTo(chooser_->count() - 1, 0);
}

void LessonPanel::startFirstLesson() {
    loadBuiltIn();
    goTo(0, 0);
}

void LessonPanel::setUpIfNothingIsLost() {
    if (isVisible() && stage() == StepStage::NotSetUp && document_.path().isEmpty() && !workbench_.isModified()) {
        setUp();
    }
}

void LessonPanel::setPresenting(bool presenting) {
    if (!presenting) {
        takeBack(std::exchange(setAside_, std::nullopt).value());
        return;
    }
    progress_.predictions[{lesson_, step_}] = view_->prediction();
    setAside_ = {std::exchange(progress_, {}), {lesson_, step_}, isUnderWay() ? stage() : StepStage::NotSetUp};
    if (!lessons_.empty()) {
        restartStep();
    }
}

/// Restores the user's progress. If the presentation has stayed at the user's step, the answer and the explanation come
/// back too, unless the presentation has got further or that would replace some work.
void LessonPanel::takeBack(const SetAside& own) {
    progress_ = own.progress;
    if (lessons_.empty()) {
        return;
    }
    const bool wasExplained = own.stage == StepStage::Explained || own.stage == StepStage::Departed;
    if (own.lessonAndStep == std::pair{lesson_, step_} && (wasExplained || !result_.isExpected())) {
        view_->begin(lesson(), step_, progress_.predictions[own.lessonAndStep]);
        excuseInvitedEdits();
        if (wasExplained && isUnderWay() && !workbench_.isModified()) {
            reveal();
        }
    }
    showProgress();
    refresh();
}

void LessonPanel::wantWorkbench(bool wanted) {
    workbenchWanted_ = wanted;
    refresh();
}

std::string LessonPanel::sketchedPlot() const {
    return isUnderWay() && step().sketch ? nameOf(*step().sketch) : std::string();
}

/// Shows the step as it is before its set-up, with any prediction that was made for it earlier.
void LessonPanel::beginStep() {
    setUp_ = workbenchWanted_ = false;
    startTime_.reset();
    result_.forget();
    view_->begin(lesson(), step_, progress_.predictions[{lesson_, step_}]);
    showProgress();
    refresh();
}

void LessonPanel::goTo(int lesson, int step) {
    excuseInvitedEdits();
    progress_.predictions[{lesson_, step_}] = view_->prediction();
    lesson_ = lesson;
    step_ = step;
    beginStep();
    setUp();
}

/// Begins the step afresh after the progress has been cleared, and sets it up again if it was under way.
void LessonPanel::restartStep() {
    const bool wasUnderWay = isUnderWay();
    excuseInvitedEdits();
    beginStep();
    if (wasUnderWay) {
        setUpIfNothingIsLost();
    }
}

void LessonPanel::askToResetProgress() {
    if (QMessageBox::question(this, "Reset the lessons", "Forget all answers and ticks, in every lesson?",
                              QMessageBox::Reset | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Reset) {
        progress_ = {};
        restartStep();
    }
}

/// Notes that the scenario needs no saving if the student has moved only the sliders that the step is about.
void LessonPanel::excuseInvitedEdits() {
    if (setUp_ && step().isOnlyTried(document_.scenario())) {
        document_.notePrepared(document_.scenario());
    }
}

bool LessonPanel::follow(const QString& link, LinkKind kind) {
    excuseInvitedEdits();
    const bool followed = link.isEmpty() || follow_(fittingLink(workbench_.setup(), link), kind);
    setUp_ = setUp_ || followed;
    return followed;
}

void LessonPanel::setUp() {
    if (follow(step().setUp, LinkKind::SetUp) && !step().setUp.isEmpty()) {
        document_.takeAsStartingPoint(); // The example's own values may be the answer.
        const bool timeIsTheTrial = step().setUp.contains("run=stop") || step().tried.empty();
        startTime_ = timeIsTheTrial ? std::optional(state_.view().time) : std::nullopt;
    }
    refresh();
}

void LessonPanel::reveal() {
    if (follow(step().result, LinkKind::Change)) {
        result_.expect(workbench_.setup());
        markDoneUnlessSkipped();
        refresh();
        view_->scrollToExplanation();
    }
}

/// Ticks the step, unless it asks for a prediction and the student has made none.
void LessonPanel::markDoneUnlessSkipped() {
    if (!step().asksForPrediction() || view_->hasPrediction()) {
        progress_.done.removeAll(nameOfStep(lesson(), step()));
        progress_.done << nameOfStep(lesson(), step());
        showProgress();
    }
}

/// Keeps the prediction for the answer sheet once the student has tried the step, or asked for its result.
void LessonPanel::noteFirstPrediction() {
    const bool tried = setUp_ && view_->hasPrediction() &&
                       (document_.scenario() != step().start || (startTime_ && state_.view().time > *startTime_));
    if (tried || result_.isExpected()) {
        progress_.firstPredictions.try_emplace({lesson_, step_}, view_->prediction());
    }
}

bool LessonPanel::hasResultToShow() const {
    return !result_.isExpected() && (step().asksForPrediction() || !step().explanation.isEmpty());
}

StepStage LessonPanel::stage() const {
    if (result_.isExpected()) {
        return result_.matches(workbench_.setup()) ? StepStage::Explained : StepStage::Departed;
    }
    return setUp_ || step().setUp.isEmpty() ? StepStage::Predicting : StepStage::NotSetUp;
}

void LessonPanel::advance() {
    if (stage() == StepStage::NotSetUp) {
        setUp();
    } else if (hasResultToShow()) {
        reveal();
    } else {
        markDoneUnlessSkipped();
        step_ + 1 < std::ssize(lesson().steps) ? goTo(lesson_, step_ + 1) : goTo((lesson_ + 1) % chooser_->count(), 0);
    }
}

QString LessonPanel::mainButtonText() const {
    if (stage() == StepStage::NotSetUp) {
        return "Set up this step";
    }
    if (hasResultToShow()) {
        return !step().asksForPrediction() ? "Show the explanation"
               : view_->hasPrediction()    ? "Show the result"
                                           : "Show me, without a guess";
    }
    return step_ + 1 < std::ssize(lesson().steps) ? "Next step"
           : lesson_ + 1 < chooser_->count()      ? "Next lesson"
                                                  : "Back to the first lesson";
}

/// Follows a link that the student has clicked. The step is set up first if it is not, so that no other scenario
/// changes.
void LessonPanel::followAddress(const QString& address) {
    const std::optional<QString> link = lessonLinkIn(address);
    const bool toResult = link && step().setUp != *link && !result_.isExpected() && view_->hasPrediction() &&
                          step().result.contains(*link);
    if (toResult) {
        reveal();
    } else if (!link) {
        emit message("A lesson can only change the scenario and the view, so this link was not opened: " + address);
    } else if (step().setUp == *link) {
        setUp();
    } else {
        follow(setUp_ || step().setUp.isEmpty() ? *link : step().setUp + "&run=finish&" + *link, LinkKind::Change);
        refresh();
    }
}

void LessonPanel::showProgress() {
    const auto isDone = [this](const Lesson& of, const Lesson::Step& step) {
        return progress_.done.contains(nameOfStep(of, step));
    };
    for (int i = 0; i < chooser_->count(); ++i) {
        const Lesson& each = lessons_[i];
        const auto done =
            std::ranges::count_if(each.steps, [&](const Lesson::Step& step) { return isDone(each, step); });
        chooser_->setItemText(i, (std::cmp_less(i, builtIn_) ? QString("%1. ").arg(i + 1) : QString()) + each.title +
                                     (done == 0 ? QString()
                                      : done == std::ssize(each.steps)
                                          ? "  ✓"
                                          : QString("  (%1 of %2)").arg(done).arg(each.steps.size())));
    }
    chooser_->setCurrentIndex(lesson_);
    const QSignalBlocker quiet(steps_);
    while (steps_->count() != std::ssize(lesson().steps)) {
        steps_->count() < std::ssize(lesson().steps) ? void(steps_->addTab({})) : steps_->removeTab(0);
    }
    for (int i = 0; i < steps_->count(); ++i) {
        steps_->setTabText(i, QString("Step %1").arg(i + 1) + (isDone(lesson(), lesson().steps[i]) ? " ✓" : ""));
    }
    steps_->setCurrentIndex(step_);
}

void LessonPanel::refresh() {
    result_.collect(workbench_.setup(), state_.inputs());
    noteFirstPrediction();
    const StepStage now = stage();
    view_->refresh(now, result_.inputs());
    if (now == StepStage::Departed && departure_->isHidden()) { // The note takes some of the text's room.
        view_->scrollToExplanation();
    }
    departure_->setVisible(now == StepStage::Departed);
    toResult_->setVisible(now == StepStage::Departed);
    toOwnPlots_->setVisible(setUp_ && step().hasOwnPlots && workbenchWanted_ && !setAside_);
    emit stepChanged();
    emit predictionOpen(isVisible() && now == StepStage::Predicting && step().asksForPrediction());
    back_->setEnabled(step_ > 0);
    next_->setText(mainButtonText());
}

} // namespace ionfront
