#include "ui/classroom/lesson_panel.h"

#include "core/base/input_error.h"
#include "core/editing/differences.h"
#include "ui/common/card.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QScreen>
#include <QTabBar>

namespace ionfront {
namespace {

QString nameOfStep(const Lesson& lesson, const Lesson::Step& step) {
    return lesson.title + ": " + step.title;
}

/// A lesson that opens no example works on whatever is open, and else on the one against which it was checked.
QString fittingLink(const Setup& setup, const QString& link) {
    try {
        afterLink(setup, link.toStdString());
        return link;
    } catch (const InputError&) {
        return "example=b3&" + link;
    }
}

} // namespace

LessonPanel::LessonPanel(Document& document, ViewState& state, const Workbench& workbench, QStringList& done,
                         Follow follow, QWidget* parent)
    : QWidget(parent),
      document_(document),
      state_(state),
      workbench_(workbench),
      done_(done),
      follow_(std::move(follow)),
      chooser_(new QComboBox),
      steps_(new QTabBar),
      view_(new StepView(state)),
      back_(new QPushButton("Back")),
      next_(new QPushButton) {
    chooser_->setObjectName("lesson");
    chooser_->setAccessibleName("Lesson");
    chooser_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    chooser_->setMaxVisibleItems(20);
    steps_->setObjectName("steps");
    steps_->setAccessibleName("Steps");
    steps_->setDrawBase(false);
    next_->setObjectName("lesson next");
    next_->setFont(boldFont());
    auto* const buttons = new QHBoxLayout;
    buttons->addWidget(back_);
    buttons->addWidget(next_, 1);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(3, 6, 6, 6);
    column->addWidget(chooser_);
    column->addWidget(steps_);
    column->addWidget(view_, 1);
    column->addLayout(buttons);

    refreshing_.setSingleShot(true);
    refreshing_.setInterval(80);
    const auto soon = [this] {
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
    connect(&document, &Document::replaced, this, [this] { setUp_ = false; });
    connect(chooser_, &QComboBox::activated, this, [this](int lesson) { goTo(lesson, 0); });
    connect(steps_, &QTabBar::currentChanged, this, [this](int step) { goTo(lesson_, step); });
    connect(back_, &QPushButton::clicked, this, [this] { goTo(lesson_, step_ - 1); });
    connect(next_, &QPushButton::clicked, this, &LessonPanel::advance);
    connect(view_, &StepView::predicted, this, &LessonPanel::refresh);
    connect(view_, &StepView::linkChosen, this, &LessonPanel::followAddress);
}

QSize LessonPanel::sizeHint() const {
    return {std::min(27 * QApplication::font().pixelSize(), screen()->size().width() * 6 / 25), 400};
}

void LessonPanel::showEvent(QShowEvent* /*event*/) {
    loadBuiltIn();
    refresh();
}

/// It opens on the first step that is still to do, after the one that was done last.
void LessonPanel::loadBuiltIn() {
    if (!lessons_.empty()) {
        return;
    }
    std::vector<std::pair<int, int>> toDo;
    for (const QString& path : builtInLessons()) {
        const Lesson& added = lessons_.emplace_back(Lesson::read(path));
        for (int i = 0; i < std::ssize(added.steps); ++i) {
            const QString name = nameOfStep(added, added.steps[i]);
            if (!done_.isEmpty() && done_.back() == name) {
                toDo.clear();
            } else if (!done_.contains(name)) {
                toDo.emplace_back(chooser_->count(), i);
            }
        }
        chooser_->addItem({});
    }
    builtIn_ = lessons_.size();
    const auto [lesson, step] = toDo.empty() ? std::pair{0, 0} : toDo.front();
    turnTo(lesson, step);
}

void LessonPanel::add(const Lesson& lesson) {
    loadBuiltIn();
    lessons_.push_back(lesson);
    chooser_->addItem({});
    goTo(chooser_->count() - 1, 0);
}

void LessonPanel::setUpIfNothingIsLost() {
    if (isVisible() && stage() == StepStage::NotSetUp && document_.path().isEmpty() && !workbench_.isModified()) {
        setUp();
    }
}

void LessonPanel::turnTo(int lesson, int step) {
    predictions_[{lesson_, step_}] = view_->prediction();
    lesson_ = lesson;
    step_ = step;
    setUp_ = revealed_ = false;
    view_->begin(this->lesson(), step, predictions_[{lesson, step}]);
    showProgress();
    refresh();
}

void LessonPanel::goTo(int lesson, int step) {
    excuseTrying();
    turnTo(lesson, step);
    setUp();
}

/// To drag the slider that a step is about is no work that needs saving.
void LessonPanel::excuseTrying() {
    if (setUp_ && step().isOnlyTried(document_.scenario())) {
        document_.notePrepared(document_.scenario());
    }
}

bool LessonPanel::follow(const QString& link, LinkKind kind) {
    excuseTrying();
    const bool followed = link.isEmpty() || follow_(fittingLink(workbench_.setup(), link), kind);
    setUp_ = setUp_ || followed;
    return followed;
}

void LessonPanel::setUp() {
    follow(step().setUp, LinkKind::SetUp);
    refresh();
}

void LessonPanel::reveal() {
    if (follow(step().result, LinkKind::Change)) {
        revealed_ = true;
        markDone();
        refresh();
        view_->scrollToExplanation();
    }
}

void LessonPanel::markDone() {
    done_.removeAll(nameOfStep(lesson(), step()));
    done_ << nameOfStep(lesson(), step());
    showProgress();
}

bool LessonPanel::hasResultToShow() const {
    return !revealed_ && (step().asksForPrediction() || !step().explanation.isEmpty());
}

bool LessonPanel::showsResult() const {
    const Setup now = workbench_.setup();
    const Setup result = afterLink(now, fittingLink(now, step().result).toStdString());
    const bool samePin = !result.opened || !result.pinned || (now.pinned && samePhysics(*now.pinned, *result.pinned));
    return samePin && samePhysics(now.scenario, result.scenario);
}

StepStage LessonPanel::stage() const {
    if (revealed_) {
        return showsResult() ? StepStage::Explained : StepStage::Departed;
    }
    return setUp_ || step().setUp.isEmpty() ? StepStage::Predicting : StepStage::NotSetUp;
}

void LessonPanel::advance() {
    if (stage() == StepStage::NotSetUp) {
        setUp();
    } else if (hasResultToShow()) {
        reveal();
    } else {
        markDone();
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

/// A link is never applied to another scenario than the step's.
void LessonPanel::followAddress(const QString& address) {
    const std::optional<QString> link = lessonLinkIn(address);
    const bool toResult =
        link && step().setUp != *link && !revealed_ && view_->hasPrediction() && step().result.contains(*link);
    if (address == backToResult || toResult) {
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
        return done_.contains(nameOfStep(of, step));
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

/// A result is shown only once the run on screen is that result's.
void LessonPanel::refresh() {
    const StepStage now = stage();
    const bool solved = samePhysics(state_.inputs().scenario(), document_.scenario());
    if (now != StepStage::Explained || solved) {
        view_->refresh(now);
    }
    emit predictionOpen(isVisible() && now == StepStage::Predicting && step().asksForPrediction());
    back_->setEnabled(step_ > 0);
    next_->setText(mainButtonText());
}

} // namespace ionfront
