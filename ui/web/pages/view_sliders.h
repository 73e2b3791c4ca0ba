#pragma once

#include "ui/web/frames/frame_plan.h"

/// In the window, a student drags the line of sight, the plane and the cube. A page has sliders for them.
namespace ionfront {

/// Returns a slider for the plane through a volume or for the line of sight, if the `visited` set-ups differ in it.
std::optional<PageSlider> sliderForMovedCursor(const std::vector<Setup>& visited);

/// Returns a slider for what is most worth dragging in these plots, if there is anything.
std::optional<PageSlider> sliderToLookAround(const Setup& start, const std::vector<PlotChoice>& plots);

} // namespace ionfront
