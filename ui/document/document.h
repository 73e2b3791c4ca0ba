#pragma once

#include "core/scenario/scenario.h"

#include <QUndoStack>

namespace ionfront {

/// The open scenario, which is always valid, with its file and its undo history.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(const Scenario& scenario) : scenario_(scenario), saved_(scenario) {}

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isModified() const { return scenario_ != saved_; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    void reset(const Scenario& scenario, const QString& path);
    void markSaved(const Scenario& scenario, const QString& path);

    /// If `next` is not valid, changes nothing and returns the reason.
    std::optional<QString> edit(const QString& label, const Scenario& next);

    /// All edits between these two make one undo step.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool inGesture() const { return gestureStart_.has_value(); }

signals:
    void changed();
    void replaced(); ///< by another scenario; comes before changed()
    void saved();
    void gestureEnded();
    void refused(const QString& reason);

private:
    class Step;

    void show(const Scenario& scenario);

    Scenario scenario_;
    Scenario saved_;
    QString path_;
    QUndoStack undoStack_;
    std::optional<Scenario> gestureStart_;
    QString gestureLabel_;
};

} // namespace ionfront
