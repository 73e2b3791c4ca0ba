#pragma once

#include "ui/classroom/lesson.h"

namespace ionfront {

/// Holds what a student has given for one step: the prediction that stood when the step was first tried, and why.
struct StudentAnswer {
    Lesson::Prediction prediction;
    QString reason;
};

/// Holds what a student hands in for one lesson.
struct StudentWork {
    QString name;
    std::vector<StudentAnswer> answers; ///< There is one for each step.
};

} // namespace ionfront
