#pragma once

#include "ui/classroom/lesson.h"
#include "ui/web/frames/frame_plan.h"

namespace ionfront {

/// Returns up to two sliders for a lesson's step: those that it names, and then the values that its links change. They
/// stop at the values of all `visited` set-ups, of which the first is the step's start, and at round values between and
/// around those. Where there is room, a slider of the view follows.
std::vector<PageSlider> slidersOfStep(const Lesson::Step& step, const std::vector<Setup>& visited,
                                      const std::vector<PlotChoice>& plots);

} // namespace ionfront
