#pragma once

#include "ui/dialogs/presentation_chooser.h"
#include "ui/workbench/run_control.h"

class QToolButton;

namespace ionfront {

class LessonPanel;

enum class Audience : std::uint8_t { Student, Class };

/// Shows one or two large plots, a few sliders and the time, as the view names them. It takes the place of the
/// workbench for a step of a lesson, and for a presentation.
class Stage : public QWidget {
    Q_OBJECT

public:
    /// `usualSliders` serve where neither the view nor a lesson's step names any.
    Stage(Document& document, ViewState& state, RunControl& control, LessonPanel& lessons,
          const std::set<std::string>& usualSliders, Audience audience);

signals:
    void lessonsWanted();
    void choiceWanted();
    void workbenchWanted();
    void leaveWanted();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { limitHeightOfPlots(); }

private:
    enum class Shape : std::uint8_t { Strip, WidePicture, SquarePicture, Spectrum, Graph };

    /// Holds the chosen plots and sliders that the scenario has, and all else that decides how they are laid out.
    struct Contents {
        std::vector<PlotChoice> plots;
        std::vector<Address> sliders;
        std::string sketchedPlot;
        std::size_t sources = 0;
        Geometry geometry = Geometry::Slab;
        bool widerThanTall = false;
        bool besideLesson = false;

        bool operator==(const Contents&) const = default;
    };

    [[nodiscard]] Contents wanted() const;
    void refresh();
    void limitHeightOfPlots();
    [[nodiscard]] Shape shapeOf(const PlotChoice& plot) const;
    [[nodiscard]] int stretchOf(const PlotChoice& plot) const;
    [[nodiscard]] bool stacksPlots() const;
    [[nodiscard]] QWidget* newPlot(const PlotChoice& plot) const;
    [[nodiscard]] QWidget* newSliders(int columns) const;

    Document& document_;
    ViewState& state_;
    LessonPanel& lessons_;
    const std::set<std::string>& usualSliders_;
    Contents contents_;
    QWidget* body_ = nullptr;
    QWidget* plots_ = nullptr;
    QToolButton* workbench_ = nullptr;
    std::vector<QToolButton*> buttonsWithoutLesson_;
};

/// Returns the view's plots and sliders. If it names no sliders, they are `usual` and the view's control.
PresentationChoice presentationChoiceOf(const View& view, std::set<std::string> usual);

} // namespace ionfront
