#pragma once

#include "ui/dialogs/presentation_chooser.h"
#include "ui/workbench/run_control.h"

namespace ionfront {

/// What the class sees: one or two large plots, a few sliders and the time.
class Presentation : public QWidget {
    Q_OBJECT

public:
    /// `sliders` serve where the view names none.
    Presentation(Document& document, ViewState& state, RunControl& control, const std::set<std::string>& sliders,
                 QWidget* parent = nullptr);

signals:
    void choiceWanted();
    void leaveWanted();

private:
    /// Those of the chosen plots and sliders that the scenario has.
    struct Contents {
        std::vector<PlotChoice> plots;
        std::vector<Address> sliders;
        Geometry geometry = Geometry::Slab;

        bool operator==(const Contents&) const = default;
    };

    [[nodiscard]] Contents wanted() const;
    void refresh();
    [[nodiscard]] QWidget* newPlot(const PlotChoice& plot) const;
    [[nodiscard]] QWidget* newSliders(int columns) const;

    Document& document_;
    ViewState& state_;
    const std::set<std::string>& usualSliders_;
    Contents contents_;
    QWidget* body_ = nullptr;
};

/// The view's sliders, or else the usual ones with the one that the view is about.
PresentationChoice presentationChoiceOf(const View& view, std::set<std::string> usual);

} // namespace ionfront
