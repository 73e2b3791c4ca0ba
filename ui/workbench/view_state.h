#pragma once

#include "ui/charts/plots/catalogue.h"

#include <QObject>

namespace ionfront {

enum class Change : std::uint8_t { Everything, Style, Time, Place, Turn, FrontMeasurements, Crosshair };

enum class PlotExport : std::uint8_t { CopyImage, SaveFigure, SaveData };

/// Holds what all plots share: the runs, the view, the style and the crosshair. It has no undo.
class ViewState : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const PlotInputs& inputs() const { return inputs_; }
    [[nodiscard]] const View& view() const { return inputs_.view; }
    [[nodiscard]] const Style& style() const { return style_; }
    [[nodiscard]] std::optional<Point> crosshair() const { return crosshair_; }

    /// Returns whether a drag is under way, during which colour ranges do not even grow.
    [[nodiscard]] bool coloursFrozen() const { return coloursFrozen_; }

    /// Returns the position and the maps' values under the crosshair, or nothing if there is no crosshair.
    [[nodiscard]] QString readout() const;

    /// Shows a run. A previous run of another kind is left out, since the plots of this one would misread it.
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

    /// These move the cursors to a share of the run or of the domain, which is kept between 0 and 1.
    void setTime(double share);
    void setPlace(double share);

    /// These turn a volume's cube, and say whether the user is in the midst of that.
    void setTurn(CubeTurn turn);
    void setTurning(bool turning);

    /// Remembers a chart's ranges, which later charts then keep.
    void hold(const Chart& chart, HeldRanges::Extent extent) { inputs_.held.remember(chart, extent); }

    /// Lets these axes, or all of them and the scene, fit the data again.
    void refit(const std::vector<std::string>& axes);
    void refit();

    /// Resets the zoom of every plot, and refits them.
    void resetZoom();

signals:
    void changed(ionfront::Change what);
    void viewChanged();   ///< The view has changed in more than its cursors.
    void rangesChanged(); ///< A pin or a refit has changed the ranges.
    /// The text explains what is under the pointer, and is empty once that has left.
    void helpWanted(const QString& text);
    void exportWanted(ionfront::PlotExport how, const ionfront::PlotChoice& plot, QWidget* from);

private:
    PlotInputs inputs_;
    Style style_{.font = fontOfSize(12)};
    bool coloursFrozen_ = false;
    std::optional<Point> crosshair_;
};

} // namespace ionfront
