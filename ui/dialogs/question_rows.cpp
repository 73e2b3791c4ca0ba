#include "ui/dialogs/question_rows.h"

#include "ui/common/wording.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace ionfront {

QuestionRows::QuestionRows(QFormLayout& form, const QString& prefix, const std::vector<Entry>& entries)
    : QObject(&form), form_(form) {
    for (const Entry entry : entries) {
        auto* const box = boxes_[entry] = new QComboBox;
        box->setObjectName(prefix + ' ' + qt(keyOf(entry)));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
        if (entry == Entry::Cut || entry == Entry::Index) {
            box->setEditable(true);
            box->setInsertPolicy(QComboBox::NoInsert);
            box->setCompleter(nullptr);
            connect(box->lineEdit(), &QLineEdit::textEdited, this,
                    [this, entry](const QString& text) { answer(entry, text); });
        }
        connect(box, &QComboBox::activated, this, [this, entry, box] { answer(entry, box->currentData().toString()); });
        form.addRow(new QLabel, box);
        form.setRowVisible(box, false);
    }
}

void QuestionRows::answer(Entry entry, const QString& text) {
    if (entry == Entry::Dataset) { // The other answers were about another array.
        choices_.clear();
    }
    for (const Question& question : questions_) {
        if (question.follows == entry) {
            choices_.erase(keyOf(question.entry));
        }
    }
    choices_[keyOf(entry)] = text.toStdString();
    emit answered();
}

void QuestionRows::show(const std::vector<Question>& questions, bool all) {
    questions_ = questions;
    for (const auto& [entry, box] : boxes_) {
        const auto question = std::ranges::find(questions, entry, &Question::entry);
        const bool wanted =
            question != questions.end() && (all || !question->doubt.empty() || choices_.contains(keyOf(entry)) ||
                                            choices_.contains(keyOf(question->follows.value_or(entry))));
        form_.setRowVisible(box, wanted);
        if (!wanted || (box->isEditable() && box->hasFocus() && box->count() > 0)) {
            continue;
        }
        qobject_cast<QLabel*>(form_.labelForField(box))->setText(qt(question->title));
        box->setAccessibleName(qt(question->title));
        box->clear();
        for (const Answer& each : question->answers) {
            box->addItem(qt(each.label), qt(each.written));
        }
        box->setCurrentIndex(box->findData(qt(question->taken)));
    }
}

QString doubtsAmong(const std::vector<Question>& questions) {
    QStringList doubts;
    for (const Question& question : questions) {
        if (!question.doubt.empty()) {
            doubts << "Check “" + qt(question.title) + "”: " + qt(question.doubt) + '.';
        }
    }
    return doubts.join(' ');
}

bool askAboutFile(QWidget* parent, const QString& name, const std::vector<Question>& questions, FileChoices& choices) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Import " + name);
    auto* const form = new QFormLayout(&dialog);
    auto* const note = new QLabel(doubtsAmong(questions));
    note->setTextFormat(Qt::PlainText);
    note->setWordWrap(true);
    form->addRow(note);
    std::vector<Entry> entries;
    std::ranges::transform(questions, std::back_inserter(entries), &Question::entry);
    auto* const rows = new QuestionRows(*form, "file", entries);
    rows->show(questions, false);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    FileChoices answers = rows->choices();
    // Another array or block raises doubts of its own, so only the first doubt is settled unasked.
    const auto first =
        std::ranges::find_if(questions, [](const Question& question) { return !question.doubt.empty(); });
    const bool choosesData = first->entry == Entry::Dataset || first->entry == Entry::Block;
    answers.merge(choices);
    settleDoubts(answers, choosesData ? std::vector{*first} : questions);
    choices = answers;
    return true;
}

} // namespace ionfront
