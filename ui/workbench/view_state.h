#pragma once

#include "ui/charts/plots/catalogue.h"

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

    /// During a drag, colour ranges do not even grow.
    [[nodiscard]] bool coloursFrozen() const { return coloursFrozen_; }

    /// The position and the maps' values under the crosshair; empty if there is none.
    [[nodiscard]] QString readout() const;

    /// A previous run of another kind is left out: the plots of this one would misread it.
    void show(const SampledRun& run, const std::optional<SampledRun>& previous, bool freezeColours);
    void showMeasurements(const SampledRun& run);
    void releaseColours();
    void pin(const std::optional<SampledRun>& run);
    void setOutOfDate(bool outOfDate);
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

    /// Later charts keep this one's ranges.
    void hold(const Chart& chart, HeldRanges::Extent extent) { inputs_.held.remember(chart, extent); }

    /// Lets these axes, or all of them and the scene, fit the data again.
    void refit(const std::vector<std::string>& axes);
    void refit();

    /// Of every plot, which also refits them.
    void resetZoom();

signals:
    void changed(ionfront::Change what);
    void viewChanged();                   ///< in more than its cursors
    void rangesChanged();                 ///< by a pin or a refit
    void helpWanted(const QString& text); ///< on what is under the pointer; empty once it has left
    void exportWanted(ionfront::PlotExport how, const ionfront::PlotChoice& plot, QWidget* from);

private:
    PlotInputs inputs_;
    Style style_{.font = fontOfSize(12)};
    bool coloursFrozen_ = false;
    std::optional<Point> crosshair_;
};

} // namespace ionfront
