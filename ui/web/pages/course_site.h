#pragma once

#include "core/base/job_control.h"

#include <QStringList>

namespace ionfront {

/// Writes a page for each of these lesson files into a folder, and an index.html that leads to them. No file is
/// replaced until all are drawn. Returns their size. Throws InputError or WriteError, and throws if it is stopped or a
/// run fails.
double writeCourseSite(const QStringList& lessonPaths, const QString& folder, const JobControl& control);

} // namespace ionfront
