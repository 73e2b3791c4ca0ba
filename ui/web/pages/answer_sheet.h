#pragma once

#include "core/base/job_control.h"
#include "ui/classroom/student_work.h"

/// The answer sheet is what a student hands in. The window writes it filled in. A lesson's page holds it blank, and
/// its script fills in the same places.
namespace ionfront {

/// Returns a step's part of the sheet, or nothing if it asks for no prediction. `start` is the step as it is set up,
/// and `sketched` the chart on which it asks for a sketch.
QString sheetSectionOf(const Lesson& lesson, std::size_t index, const PlotInputs& start,
                       const std::optional<Chart>& sketched, const StudentAnswer& answer, const std::stop_token& stop);

QString sheetAround(const Lesson& lesson, const QString& student, const QString& sections);

/// Solves what the sheet's pictures and numbers need, and returns it as a file.
/// Throws if it is stopped or a run fails.
QByteArray answerSheetFile(const Lesson& lesson, const StudentWork& work, const JobControl& control);

} // namespace ionfront
