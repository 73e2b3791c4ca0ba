#pragma once

#include "ui/charts/catalogue.h"

#include <QObject>

namespace ionfront {

enum class Change : std::uint8_t { Everything, Style, Time, Place, FrontMeasurements, Crosshair };

enum class PlotExport : std::uint8_t { CopyImage, SaveFigure, SaveData };

/// What all plots share: the runs, the view, the style and the crosshair. It has no undo.
class ViewState : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const PlotInputs& inputs() const { return inputs_; }
    [[nodiscard]] const View& view() const { return inputs_.view; }
    [[nodiscard]] const Style& style() const { return style_; }
    [[nodiscard]] std::optional<Point> crosshair() const { return crosshair_; }

    /// While held, as during a drag or a paced run, colour ranges stay as they are and axes only grow.
    [[nodiscard]] bool rangesHeld() const { return rangesHeld_; }

    /// The position and the maps' values under the crosshair; empty if there is none.
    [[nodiscard]] QString readout() const;

    void show(const SampledRun& run, const std::optional<SampledRun>& previous, bool holdRanges);
    void showMeasurements(const SampledRun& run);
    void releaseRanges();
    void pin(const std::optional<SampledRun>& run);
    void setStyle(const Style& style);
    void setCrosshair(std::optional<Point> point);
    void setView(const View& next);

    template <class Edit>
    void editView(Edit edit) {
        View next = view();
        edit(next);
        setView(next);
    }

    /// As shares of the run and the domain, and kept within them.
    void setTime(double share);
    void setPlace(double share);

    /// Of every plot.
    void resetZoom();

signals:
    void changed(ionfront::Change what);
    void viewChanged();                   ///< in more than its cursors
    void helpWanted(const QString& text); ///< on what is under the pointer; empty once it has left
    void exportWanted(ionfront::PlotExport how, const ionfront::PlotChoice& plot, QWidget* from);

private:
    PlotInputs inputs_;
    Style style_{.font = fontOfSize(12)};
    bool rangesHeld_ = false;
    std::optional<Point> crosshair_;
};

} // namespace ionfront
