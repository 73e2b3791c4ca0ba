#pragma once

#include "ui/classroom/lesson.h"
#include "ui/web/frames/page_cost.h"

/// A lesson's page lets a student predict, try and read the explanation, step by step, and hand in the predictions.
/// These functions may run on any thread. They throw InputError if the lesson has too many frames, and throw if they
/// are stopped or a run fails.
namespace ionfront {

/// Names the files to which a page of a course's site leads. An empty name gives no link.
struct CourseLinks {
    QString index;
    QString next;
};

PageCost costOfLessonPage(const Lesson& lesson, const JobControl& control);
QByteArray lessonPageFile(const Lesson& lesson, const JobControl& control, const CourseLinks& links = {});

} // namespace ionfront
