#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"
#include "ui/web/frames/frame_plan.h"

/// These functions say what one frame of a plan shows.
namespace ionfront {

/// Returns the inputs at one of a plan's times. A plan that is stopped has no results beyond that time.
PlotInputs inputsAtTime(PlotInputs inputs, const FramePlan& plan, std::size_t time);

/// Returns a plot's chart, or that of the field which stands in for one that the run lacks. It has the window's symbols
/// and its name for the pinned run, and not those of a figure for a paper, since the lessons use them.
Chart frameChartOf(const PlotInputs& inputs, const PlotChoice& plot);

/// Returns whether a plot has another picture at each time. One that has not is drawn once for each run.
bool changesWithTime(const FramePlan& plan, const PlotChoice& plot);

/// Returns the time cursor that the page moves across a plot, if it has one.
std::optional<TimeCursor> cursorOverFrame(const PlotInputs& inputs, const PlotChoice& plot);

/// Returns what the window draws over a plot and a lesson may speak of: the stencil, the line of sight and the place.
Marks marksOverFrame(const PlotInputs& inputs, const FramePlan& plan, const PlotChoice& plot, const PlotArea& area);

/// Returns whether the plots show a plane together with a profile along its line of sight.
bool showsSightLine(const Scenario& scenario, const std::vector<PlotChoice>& plots);

} // namespace ionfront
