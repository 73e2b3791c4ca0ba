#include "ui/web/answers_dialog.h"

#include "core/io/atomic_file.h"
#include "ui/web/page_dialog.h"
#include "ui/web/pages/answer_sheet.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>

namespace ionfront {

AnswersDialog::AnswersDialog(const Lesson& lesson, StudentWork work, QWidget* parent)
    : JobDialog("Save my answers", "Save…", parent),
      title_(lesson.title),
      markdown_(lesson.markdown),
      work_(std::move(work)) {
    auto* const page = new QWidget;
    auto* const column = new QVBoxLayout(page);
    const auto addField = [&](const QString& heading, const QString& name, QString& text) {
        auto* const label = new QLabel(heading);
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        auto* const field = new QLineEdit(text);
        field->setObjectName(name);
        field->setAccessibleName(heading);
        column->addWidget(label);
        column->addWidget(field);
        column->addSpacing(fontMetrics().height() / 2);
        connect(field, &QLineEdit::textChanged, this, [this, &text](const QString& typed) {
            text = typed;
            review();
        });
        return field;
    };
    QLineEdit* const name = addField("Your name", "student", work_.name);
    for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
        if (const Lesson::Step& step = lesson.steps[i]; step.asksForPrediction()) {
            StudentAnswer& answer = work_.answers.at(i);
            addField(QString::number(i + 1) + ". " + step.title +
                         "\nMy first prediction: " + step.textOf(answer.prediction),
                     QString("reason %1").arg(i + 1), answer.reason)
                ->setPlaceholderText("My reasoning, in a sentence");
        }
    }
    column->addStretch(1);
    column->setContentsMargins({});
    auto* const scrolled = new QScrollArea;
    scrolled->setWidget(page);
    scrolled->setWidgetResizable(true);
    scrolled->setFrameShape(QFrame::NoFrame);
    auto* const whole = new QVBoxLayout(body());
    whole->setContentsMargins({});
    whole->addWidget(scrolled);
    resize(QSize(36, 25) * fontMetrics().height());
    name->setFocus();
    review();
}

void AnswersDialog::review() {
    work_.name.trimmed().isEmpty() ? hold("Give your name, so that the sheet can be told from the others.")
                                   : inform("The sheet is a web page. Hand in the file, or print it from a browser.");
}

void AnswersDialog::start() {
    const QString path = askHtmlPath(this, work_.name + " " + title_);
    if (path.isEmpty()) {
        return;
    }
    run([this, markdown = markdown_, work = work_, path](const JobControl& control) {
        writeFile(path, answerSheetFile(Lesson::parse(markdown), work, control).toStdString(), control);
        return [this, path] {
            savedPath_ = path;
            accept();
        };
    });
}

} // namespace ionfront
