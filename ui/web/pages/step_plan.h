#pragma once

#include "ui/classroom/lesson.h"
#include "ui/web/frames/frame_plan.h"

namespace ionfront {

/// Plans the frames of a lesson's step. Its start, its result and each of its links lead to a position in one of the
/// plans. One that the sliders and the time cannot reach from another gets a plan of its own.
struct StepPlan {
    std::vector<FramePlan> plans;
    PagePosition start;
    PagePosition result;
    std::map<QString, PagePosition> links; ///< The key is the link's address.

    /// Plans the step of this index.
    static StepPlan of(const Lesson& lesson, std::size_t index);
};

/// Plans all steps. Throws InputError if they have too many frames.
std::vector<StepPlan> stepPlansOf(const Lesson& lesson);

} // namespace ionfront
