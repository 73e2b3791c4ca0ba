#pragma once

#include "ui/editors/handle_editor.h"

namespace ionfront {

/// Shows each source as a bar on the time axis, as high as it is bright.
class ScheduleEditor : public HandleEditor {
    Q_OBJECT

public:
    ScheduleEditor(Document& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return {PlotKind::Schedule}; }
    [[nodiscard]] std::vector<Handle> handles() const override;

protected:
    [[nodiscard]] QString help() const override;
    [[nodiscard]] QString sideEffectsSince(const Scenario& start) const override;
    void addEditActions(QMenu& menu, Point point) override;

private:
    static void setSpan(Scenario& scenario, std::size_t index, Interval span);
    void appendHandles(std::vector<Handle>& handles, std::size_t index) const;
    [[nodiscard]] double heightOf(const Source& source) const;
    [[nodiscard]] QRectF barOf(const Source& source) const;
    void addSource();
};

} // namespace ionfront
