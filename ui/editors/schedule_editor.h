#pragma once

#include "ui/editors/handle_editor.h"

namespace ionfront {

/// Each source as a bar on the time axis, as high as it is bright.
class ScheduleEditor : public HandleEditor {
    Q_OBJECT

public:
    explicit ScheduleEditor(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] std::vector<Handle> handles() const override;

protected:
    void fitAxes() final;
    void fillMenu(QMenu& menu, Point point) override;
    void paintContent(QPainter& painter) override;

private:
    static void setSpan(Scenario& scenario, std::size_t index, Interval span);
    void appendHandles(std::vector<Handle>& handles, std::size_t index) const;
    [[nodiscard]] double heightOf(const Source& source) const;
    [[nodiscard]] QRectF barOf(const Source& source) const;
    void addSource();
};

} // namespace ionfront
