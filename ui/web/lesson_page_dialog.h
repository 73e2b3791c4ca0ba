#pragma once

#include "ui/classroom/lesson.h"
#include "ui/web/page_dialog.h"

namespace ionfront {

/// Saves a lesson as a web page.
class LessonPageDialog : public PageDialog {
    Q_OBJECT

public:
    LessonPageDialog(const Lesson& lesson, QWidget* parent);

private:
    [[nodiscard]] Jobs wanted() const override;

    QString title_;
    QString markdown_; ///< A worker reads the lesson anew, since a text's fragments must not be shared between threads.
};

} // namespace ionfront
