#pragma once

#include "core/editing/edit_memory.h"
#include "ui/common/slider_range.h"

#include <QUndoStack>

namespace ionfront {

enum class Merging : std::uint8_t {
    Never,
    WithItsLike, ///< The edit joins the last undo step if that has its label and merges too, as for a key held down.
};

/// Says what the last edit has changed without being asked.
struct SideEffects {
    QString text;
    Scenario before;
};

/// Holds the open scenario, which is always valid, with its file and its undo history.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(const Scenario& scenario, const QString& path = {})
        : scenario_(scenario), origin_{scenario, scenario, path} {}

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] const Scenario& asOpened() const { return origin_.opened; }
    [[nodiscard]] const QString& path() const { return origin_.path; }
    [[nodiscard]] bool isModified() const { return !needsNoSaving(scenario_); }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    /// Returns whether a scenario is the one that was last opened or saved, or one that a lesson has prepared.
    [[nodiscard]] bool needsNoSaving(const Scenario& scenario) const;
    void notePrepared(const Scenario& scenario);

    /// Returns the scenario to which a single value is reset: the one that was opened, or a lesson's step.
    [[nodiscard]] const Scenario& startingPoint() const { return origin_.start ? *origin_.start : origin_.opened; }
    void takeAsStartingPoint();

    /// Each slider keeps its range for as long as the scenario is open.
    [[nodiscard]] SliderRange& sliderRange(const Address& address) { return origin_.sliders[address.key()]; }

    /// Returns the index of the source that the user has last picked or edited. Of many, the panel shows only this one.
    [[nodiscard]] std::size_t chosenSource() const;
    void chooseSource(std::size_t index);

    void reset(const Scenario& scenario, const QString& path);

    /// Opens a scenario as unsaved changes to a file, which need not exist.
    void restore(const Scenario& scenario, const QString& path);

    /// Opens a scenario that has no file, as a step that can be undone.
    void visit(const QString& label, const Scenario& scenario);

    void markSaved(const Scenario& scenario, const QString& path);

    /// Makes `next` the scenario, as an undo step. If it is not valid, changes nothing and returns the reason.
    std::optional<QString> edit(const QString& label, Scenario next, Merging merging = Merging::Never);

    /// Sets one value and those that depend on it, and returns the reason for a refusal. Throws InputError if the value
    /// lies outside its limits.
    std::optional<QString> setValue(const Address& address, const Value& value, Merging merging = Merging::Never);

    /// Notes what an edit has changed unasked. sideEffects() returns that until the scenario changes again.
    void noteSideEffects(const SideEffects& effects) { lastEdit_ = {{}, effects, scenario_}; }
    [[nodiscard]] std::optional<SideEffects> sideEffects() const;

    /// All edits between beginGesture() and endGesture() make one undo step.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool inGesture() const { return gestureStart_.has_value(); }

signals:
    void changed();
    void replaced(); ///< Another scenario has been opened. This comes before changed().
    void saved();
    void startingPointChanged();
    void sourceChosen();
    void gestureEnded();
    void refused(const QString& reason);

private:
    struct Origin {
        Scenario opened;
        std::optional<Scenario> saved;
        QString path;
        std::map<std::string, SliderRange> sliders; ///< Each range is kept under its parameter's key.
        EditMemory edits;
        std::optional<Scenario> start;
    };

    /// Edits of one value in a row count as one.
    struct LastEdit {
        std::optional<Address> address;
        SideEffects effects;
        Scenario after;
    };

    class Step;
    class Visit;

    void show(const Scenario& scenario);
    void replace(const Scenario& scenario, Origin origin);

    Scenario scenario_;
    Origin origin_;
    QUndoStack undoStack_;
    std::optional<Scenario> gestureStart_;
    QString gestureLabel_;
    LastEdit lastEdit_;
    std::vector<Scenario> prepared_;
    std::size_t chosenSource_ = 0;
};

} // namespace ionfront
