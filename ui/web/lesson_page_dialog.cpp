#include "ui/web/lesson_page_dialog.h"

#include "ui/web/pages/lesson_page.h"

#include <QBoxLayout>
#include <QLabel>

namespace ionfront {

LessonPageDialog::LessonPageDialog(const Lesson& lesson, QWidget* parent)
    : PageDialog("Save the lesson as a web page", parent), title_(lesson.title), markdown_(lesson.markdown) {
    auto* const purpose =
        new QLabel("“" + title_ +
                   "” becomes one file that works in any browser, with no network. Students predict, try the sliders "
                   "and read the explanations, and then save or print their answers to hand in.");
    purpose->setTextFormat(Qt::PlainText);
    purpose->setWordWrap(true);
    auto* const column = new QVBoxLayout(body());
    column->setContentsMargins({});
    column->addWidget(purpose);
    setMinimumWidth(34 * fontMetrics().height());
    review();
}

PageDialog::Jobs LessonPageDialog::wanted() const {
    return {title_,
            [markdown = markdown_](RunStore& /*runs*/, const JobControl& control) {
                return costOfLessonPage(Lesson::parse(markdown), control);
            },
            [markdown = markdown_](RunStore& /*runs*/, const JobControl& control) {
                return lessonPageFile(Lesson::parse(markdown), control);
            }};
}

} // namespace ionfront
