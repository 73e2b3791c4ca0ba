#pragma once

#include "ui/classroom/student_work.h"
#include "ui/common/job_dialog.h"

namespace ionfront {

/// Shows a student's first predictions in a lesson, asks for a name and the reasoning, and saves the sheet to hand in.
class AnswersDialog : public JobDialog {
    Q_OBJECT

public:
    AnswersDialog(const Lesson& lesson, StudentWork work, QWidget* parent);

    /// Returns the work with the name and the reasons as they have been typed.
    [[nodiscard]] const StudentWork& work() const { return work_; }
    [[nodiscard]] const QString& savedPath() const { return savedPath_; }

private:
    void review();
    void start() override;

    QString title_;
    QString markdown_; ///< A worker reads the lesson anew, since a text's fragments must not be shared between threads.
    StudentWork work_;
    QString savedPath_;
};

} // namespace ionfront
