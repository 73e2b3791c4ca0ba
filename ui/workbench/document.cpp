#include "ui/workbench/document.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/parameters/validation.h"
#include "core/scenario/cosmology.h"
#include "ui/common/panel_words.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

/// Returns the index of the source that an edit has added or changed, if it has touched no other.
std::optional<std::size_t> onlyEditedSource(const std::vector<Source>& before, const std::vector<Source>& after) {
    const auto [edited, was] = std::ranges::mismatch(after, before);
    const bool alone =
        edited != after.end() && (was == before.end() || std::equal(edited + 1, after.end(), was + 1, before.end()));
    return alone ? std::optional<std::size_t>(edited - after.begin()) : std::nullopt;
}

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& label, Scenario before, Scenario after, Merging merging)
        : QUndoCommand(label),
          document_(document),
          before_(std::move(before)),
          after_(std::move(after)),
          merging_(merging) {}

    void undo() override { apply(before_); }
    void redo() override { apply(after_); }
    [[nodiscard]] int id() const override { return merging_ == Merging::Never ? -1 : 1; }

    bool mergeWith(const QUndoCommand* next) override {
        if (next->text() != text()) {
            return false;
        }
        after_ = static_cast<const Step*>(next)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    void apply(const Scenario& scenario) {
        if (document_.inGesture()) { // After an undo with the mouse still down, the drag goes on from here.
            document_.gestureStart_ = scenario;
        }
        document_.show(scenario);
    }

    Document& document_;
    Scenario before_;
    Scenario after_;
    Merging merging_;
};

class Document::Visit : public QUndoCommand {
public:
    Visit(Document& document, const QString& label, const Scenario& scenario)
        : QUndoCommand(label), document_(document), scenario_(scenario), origin_{scenario, scenario, {}} {}

    void undo() override { redo(); }

    /// Swaps the stored scenario with the document's, so undo and redo are the same.
    void redo() override {
        const Scenario scenario = std::exchange(scenario_, document_.scenario_);
        document_.replace(scenario, std::exchange(origin_, document_.origin_));
    }

private:
    Document& document_;
    Scenario scenario_;
    Origin origin_;
};

bool Document::needsNoSaving(const Scenario& scenario) const {
    return scenario == origin_.saved || (path().isEmpty() && std::ranges::count(prepared_, scenario) > 0);
}

void Document::notePrepared(const Scenario& scenario) {
    if (std::ranges::count(prepared_, scenario) == 0) {
        prepared_.push_back(scenario);
        emit saved();
    }
}

void Document::takeAsStartingPoint() {
    origin_.start = scenario_;
    emit startingPointChanged();
}

std::size_t Document::chosenSource() const {
    return std::min(chosenSource_, std::max<std::size_t>(scenario_.sources.size(), 1) - 1);
}

void Document::chooseSource(std::size_t index) {
    if (std::exchange(chosenSource_, index) != index) {
        emit sourceChosen();
    }
}

void Document::reset(const Scenario& scenario, const QString& path) {
    undoStack_.clear();
    replace(scenario, {scenario, scenario, path});
}

void Document::restore(const Scenario& scenario, const QString& path) {
    undoStack_.clear();
    replace(scenario, {scenario, std::nullopt, path});
}

void Document::visit(const QString& label, const Scenario& scenario) {
    endGesture();
    undoStack_.push(new Visit(*this, label, scenario));
}

void Document::replace(const Scenario& scenario, Origin origin) {
    gestureStart_.reset();
    scenario_ = scenario;
    chosenSource_ = 0;
    origin_ = std::move(origin);
    emit replaced();
    emit changed();
    emit startingPointChanged();
}

void Document::markSaved(const Scenario& scenario, const QString& path) {
    origin_.saved = scenario;
    origin_.path = path;
    emit saved();
}

std::optional<QString> Document::edit(const QString& label, Scenario next, Merging merging) {
    try {
        resolve(next);
        validate(next);
    } catch (const InputError& error) {
        emit refused(inPanelWords(error));
        return inPanelWords(error);
    }
    if (inGesture()) {
        gestureLabel_ = label;
        show(next);
    } else if (next != scenario_) {
        undoStack_.push(new Step(*this, label, scenario_, next, merging));
    }
    return std::nullopt;
}

std::optional<QString> Document::setValue(const Address& address, const Value& value, Merging merging) {
    const Scenario next = origin_.edits.edited(scenario_, address, value);
    const Scenario before =
        lastEdit_.address == address && lastEdit_.after == scenario_ ? lastEdit_.effects.before : scenario_;
    const std::string effects = joined(ionfront::sideEffects(before, next, address), ";  ");
    const LastEdit earlier = std::exchange(
        lastEdit_,
        {address,
         {effects.empty() ? QString() : qt("Changed along with " + withinASentence(address.label()) + ":  " + effects),
          before},
         next});
    std::optional<QString> refusal = edit(qt(address.label()), next, merging);
    if (refusal) {
        lastEdit_ = earlier;
    }
    return refusal;
}

std::optional<SideEffects> Document::sideEffects() const {
    return !lastEdit_.effects.text.isEmpty() && lastEdit_.after == scenario_ ? std::optional(lastEdit_.effects)
                                                                             : std::nullopt;
}

void Document::beginGesture() {
    endGesture();
    gestureStart_ = scenario_;
}

void Document::endGesture() {
    if (const std::optional<Scenario> start = std::exchange(gestureStart_, std::nullopt)) {
        if (*start != scenario_) {
            undoStack_.push(new Step(*this, gestureLabel_, *start, scenario_, Merging::Never));
        }
        emit gestureEnded();
    }
}

void Document::show(const Scenario& scenario) {
    if (scenario != scenario_) {
        chosenSource_ = onlyEditedSource(scenario_.sources, scenario.sources).value_or(chosenSource_);
        scenario_ = scenario;
        emit changed();
    }
}

} // namespace ionfront
