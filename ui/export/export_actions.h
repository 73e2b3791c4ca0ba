#pragma once

#include "ui/export/figure_dialog.h"
#include "ui/workbench/document.h"
#include "ui/workbench/view_state.h"

class QMenu;

namespace ionfront {

/// Offers the Export menu, and serves the exports in every plot's own menu. Each export is of the document as it
/// stands, never of a preview.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(const Document& document, ViewState& state, QWidget* window);

    [[nodiscard]] QMenu* menu() const { return menu_; }

signals:
    void message(const QString& text);

private:
    void exportResults(QWidget* from);
    void exportData(const PlotChoice& plot, QWidget* from);
    void exportPlot(PlotExport how, const PlotChoice& plot, QWidget* from);
    void exportFigure(const std::vector<PlotChoice>& plots, Motion motion, QWidget* from);

    /// Runs a job on a plot's chart, on a worker.
    void withChart(const PlotChoice& plot, QWidget* from,
                   const std::function<Task::Continuation(const Chart&, const JobControl&)>& job);

    const Document& document_;
    ViewState& state_;
    QMenu* menu_;
};

} // namespace ionfront
