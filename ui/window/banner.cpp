#include "ui/window/banner.h"

#include "core/base/text.h"
#include "core/editing/differences.h"
#include "ui/common/card.h"
#include "ui/common/elided_label.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QToolButton>

namespace ionfront {
namespace {

/// Returns a notice's words up to its first digit, so that it stays dismissed while only its numbers change.
std::string wordsBeforeNumbers(std::string text) {
    text.erase(std::ranges::find_if(text, isDigit), text.end());
    return text;
}

} // namespace

Banner::Banner(Document& document, Workbench& workbench, const ViewState& state, QWidget* parent)
    : QWidget(parent), document_(document), workbench_(workbench) {
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    explanation_ = addLine("explanation", QPalette::Window, new QLabel);
    pin_ = addLine("pin", QPalette::Window, new ElidedLabel);
    formerPin_ = addLine("former pin", QPalette::Window, new ElidedLabel);
    effects_ = addLine("side effects", QPalette::AlternateBase, new ElidedLabel);
    notice_ = addLine("notice", QPalette::AlternateBase, new ElidedLabel);
    explanation_.text->setTextFormat(Qt::PlainText);
    explanation_.text->setWordWrap(true);
    explanation_.action->setText("Start lesson 1");
    explanation_.action->setFont(boldFont());
    connect(explanation_.action, &QToolButton::clicked, this, &Banner::lessonWanted);
    explanation_.close->setToolTip("Dismiss");
    effects_.action->setText("Take it back");
    effects_.close->setToolTip("Dismiss");
    connect(explanation_.close, &QToolButton::clicked, this, [this] {
        explain({});
        emit explanationDismissed();
    });
    connect(effects_.action, &QToolButton::clicked, this, [this] {
        if (const std::optional<SideEffects> effects = document_.sideEffects()) {
            document_.edit("Take back", effects->before);
        }
    });
    connect(effects_.close, &QToolButton::clicked, this, [this] {
        document_.noteSideEffects({});
        showSideEffects();
    });
    connect(&document, &Document::changed, this, &Banner::showSideEffects);
    connect(&document, &Document::gestureEnded, this, &Banner::showSideEffects);
    formerPin_.text->setText("This file has no pinned run, but another was pinned before you opened it.");
    formerPin_.action->setText("Compare with that run");
    formerPin_.close->setToolTip("Dismiss");
    connect(formerPin_.action, &QToolButton::clicked, this, [this] { workbench_.pin(workbench_.formerPin()); });
    connect(formerPin_.close, &QToolButton::clicked, this, [this] { workbench_.offerFormerPin(std::nullopt); });
    pin_.action->setText("Pin this run instead");
    pin_.close->setToolTip("Unpin");
    notice_.close->setToolTip("Dismiss");
    connect(pin_.action, &QToolButton::clicked, this, [this] { workbench_.pin(document_.scenario()); });
    connect(pin_.close, &QToolButton::clicked, this, [this] { workbench_.pin(std::nullopt); });
    connect(notice_.action, &QToolButton::clicked, this, [this] {
        Notice notice = shown_.value();
        notice.remedied.title = document_.scenario().title;
        notice.remedied.notes = document_.scenario().notes;
        document_.edit(qt(notice.remedy), notice.remedied);
    });
    connect(notice_.close, &QToolButton::clicked, this, [this] {
        if (std::exchange(posted_, {}).empty()) {
            dismissed_.insert(wordsBeforeNumbers(shown_.value().text));
        }
        showNotice();
    });
    connect(&workbench, &Workbench::pinChanged, this, &Banner::showDifferences);
    connect(&document, &Document::changed, this, &Banner::showDifferences);
    connect(&document, &Document::changed, this, &Banner::showNotice);
    connect(&document, &Document::gestureEnded, this, &Banner::showNotice);
    connect(&document, &Document::replaced, this, [this] {
        explain({});
        dismissed_.clear();
        posted_.clear();
        runNotices_.clear();
    });
    connect(&state, &ViewState::changed, this, [this, &state](Change what) {
        if (what == Change::Everything || what == Change::FrontMeasurements) {
            takeRunNotices(state.inputs().run);
        }
    });
    showExplanation();
    showDifferences();
    showSideEffects();
    showNotice();
}

Banner::Line Banner::addLine(const QString& name, QPalette::ColorRole background, QLabel* text) {
    const Line line{new QWidget, text, new QToolButton, new QToolButton};
    line.whole->setBackgroundRole(background);
    line.whole->setAutoFillBackground(true);
    line.text->setObjectName(name + " text");
    line.action->setObjectName(name + " action");
    line.close->setText("×");
    line.close->setAutoRaise(true);
    line.close->setAccessibleName("Close the " + name);
    auto* const row = new QHBoxLayout(line.whole);
    row->setContentsMargins(10, 1, 4, 1);
    row->addWidget(line.text, 1);
    row->addWidget(line.action);
    row->addWidget(line.close);
    layout()->addWidget(line.whole);
    return line;
}

void Banner::explain(const QString& text) {
    constexpr qsizetype longest = 500;
    const QString line = text.simplified();
    explanation_.text->setText(line.size() > longest ? line.first(longest) + "…" : line);
    explanation_.action->hide();
    showExplanation();
}

void Banner::welcome(const QString& text) {
    explain(text);
    explanation_.action->show();
}

void Banner::showExplanation() {
    explanation_.whole->setVisible(!presenting_ && !explanation_.text->text().isEmpty());
}

void Banner::setPresenting(bool presenting) {
    presenting_ = presenting;
    document_.noteSideEffects({});
    showSideEffects();
    showExplanation();
    showDifferences();
}

void Banner::withholdNotices(bool withheld) {
    if (std::exchange(noticesWithheld_, withheld) != withheld) {
        showNotice();
    }
}

void Banner::showSideEffects() {
    if (!document_.inGesture()) {
        const std::optional<SideEffects> effects = document_.sideEffects();
        effects_.text->setText(effects ? effects->text : QString());
        effects_.whole->setVisible(effects.has_value());
    }
}

void Banner::post(const std::vector<std::string>& remarks) {
    posted_ = joined(remarks, " ");
    showNotice();
}

void Banner::showDifferences() {
    formerPin_.whole->setVisible(!presenting_ && workbench_.formerPin());
    pin_.whole->setVisible(!presenting_ && workbench_.pinned());
    if (workbench_.pinned()) {
        std::vector<std::string> changes;
        std::ranges::transform(differences(*workbench_.pinned(), document_.scenario()), std::back_inserter(changes),
                               &Difference::text);
        const std::string caveat = otherStartCaveat(*workbench_.pinned(), document_.scenario());
        pin_.text->setText(changes.empty() ? "Pinned. Change something, and this run stays behind, dashed."
                                           : "From the pinned run (dashed) to this: " + qt(joined(changes, ";  ")) +
                                                 (caveat.empty() ? "" : qt(".  " + caveat)));
    }
}

void Banner::takeRunNotices(const SampledRun& run) {
    if (run.hasDelaysAndNotices && !(runNotices_.empty() && run.notices.empty())) {
        runNotices_ = run.notices;
        noticedScenario_ = run.scenario();
        showNotice();
    }
}

void Banner::showNotice() {
    if (document_.inGesture()) { // A line that came or went would move the plots during the drag.
        return;
    }
    std::vector<Notice> notices = noticesFor(document_.scenario());
    const auto isDismissed = [this](const Notice& notice) {
        return dismissed_.contains(wordsBeforeNumbers(notice.text));
    };
    std::erase_if(notices, isDismissed);
    notice_.action->setEnabled(!notices.empty() || samePhysics(noticedScenario_, document_.scenario()));
    if (ScenarioKind::of(noticedScenario_) == ScenarioKind::of(document_.scenario())) {
        std::ranges::remove_copy_if(runNotices_, std::back_inserter(notices), isDismissed);
    }
    shown_ = !posted_.empty() ? Notice{posted_} : notices.empty() ? std::optional<Notice>() : notices.front();
    notice_.whole->setVisible(shown_ && !noticesWithheld_);
    if (shown_) {
        const bool more = notices.size() > (posted_.empty() ? 1 : 0);
        notice_.text->setText(qt(shown_->text) + (more ? "  (Close this to see the next notice.)" : ""));
        notice_.action->setText(qt(shown_->remedy));
        notice_.action->setVisible(!shown_->remedy.empty());
    }
}

} // namespace ionfront
