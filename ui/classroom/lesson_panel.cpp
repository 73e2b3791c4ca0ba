#include "ui/classroom/lesson_panel.h"

#include "ui/classroom/markdown_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>

namespace ionfront {

LessonPanel::LessonPanel(const ViewState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      chooser_(new QComboBox),
      text_(new MarkdownView),
      back_(new QPushButton("Back")),
      next_(new QPushButton) {
    chooser_->setObjectName("lesson");
    chooser_->setAccessibleName("Lesson");
    chooser_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    chooser_->setMaxVisibleItems(20);
    text_->setObjectName("lesson text");
    text_->setAccessibleName("The lesson's step");
    next_->setObjectName("lesson next");
    auto* const buttons = new QHBoxLayout;
    buttons->addWidget(back_);
    buttons->addWidget(next_, 1);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(3, 6, 6, 6);
    column->addWidget(chooser_);
    column->addWidget(text_, 1);
    column->addLayout(buttons);

    refreshing_.setSingleShot(true);
    refreshing_.setInterval(80);
    connect(&refreshing_, &QTimer::timeout, this, &LessonPanel::refresh);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what != Change::Crosshair && isVisible() && !refreshing_.isActive()) {
            refreshing_.start();
        }
    });
    connect(chooser_, &QComboBox::activated, this, [this](int lesson) { goTo(lesson, 0); });
    connect(back_, &QPushButton::clicked, this, [this] { goTo(chooser_->currentIndex(), step_ - 1); });
    connect(next_, &QPushButton::clicked, this, &LessonPanel::advance);
    connect(text_, &QTextBrowser::anchorClicked, this, &LessonPanel::follow);
}

QSize LessonPanel::sizeHint() const {
    return {std::min(25 * QApplication::font().pixelSize(), screen()->size().width() * 6 / 25), 400};
}

void LessonPanel::showEvent(QShowEvent* /*event*/) {
    if (lessons_.empty()) {
        for (const QString& path : builtInLessons()) {
            lessons_.push_back(Lesson::read(path));
            chooser_->addItem(QString("%1. %2").arg(lessons_.size()).arg(lessons_.back().title));
        }
    }
    refresh();
}

void LessonPanel::add(const Lesson& lesson) {
    showEvent(nullptr);
    lessons_.push_back(lesson);
    chooser_->addItem(lesson.title);
    goTo(chooser_->count() - 1, 0);
}

void LessonPanel::goTo(int lesson, int step) {
    chooser_->setCurrentIndex(lesson);
    step_ = step;
    explained_ = false;
    refresh();
    text_->verticalScrollBar()->setValue(0);
}

void LessonPanel::advance() {
    const std::vector<Lesson::Step>& steps = lessons_.at(chooser_->currentIndex()).steps;
    if (!explained_ && !steps.at(step_).explanation.isEmpty()) {
        explained_ = true;
        refresh();
        text_->verticalScrollBar()->setValue(text_->verticalScrollBar()->maximum());
    } else if (step_ + 1 < std::ssize(steps)) {
        goTo(chooser_->currentIndex(), step_ + 1);
    } else {
        goTo((chooser_->currentIndex() + 1) % chooser_->count(), 0);
    }
}

void LessonPanel::refresh() {
    const Lesson& lesson = lessons_.at(chooser_->currentIndex());
    const Lesson::Step& step = lesson.steps.at(step_);
    const QString heading =
        QString("\n### Step %1 of %2: ").arg(step_ + 1).arg(lesson.steps.size()) + step.title + "\n";
    text_->display(Lesson::withNumbers((step_ == 0 ? lesson.introduction : "") + heading + step.task +
                                           (explained_ ? step.explanation : ""),
                                       state_.inputs()));
    back_->setEnabled(step_ > 0);
    next_->setText(!explained_ && !step.explanation.isEmpty() ? "Show the explanation"
                   : step_ + 1 < std::ssize(lesson.steps)     ? "Next step"
                                                              : "Next lesson");
}

void LessonPanel::follow(const QUrl& link) {
    const QString address = QUrl::fromPercentEncoding(link.toEncoded());
    if (address.startsWith(linkScheme)) {
        emit linkChosen(address.sliced(linkScheme.size()), "Lesson link");
    } else {
        emit message("A lesson can only change the scenario and the view, so this link was not opened: " + address);
    }
}

} // namespace ionfront
