#pragma once

#include "core/tables/inquiry.h"

#include <QObject>

class QComboBox;
class QFormLayout;

namespace ionfront {

/// Adds to a form the rows that ask how a file is to be read. A row is shown only while it is wanted.
class QuestionRows : public QObject {
    Q_OBJECT

public:
    /// Each box is named by the prefix and its entry, such as "gas holds".
    QuestionRows(QFormLayout& form, const QString& prefix, const std::vector<Entry>& entries);

    /// Shows the questions that are in doubt or that the user has answered, or else all of them.
    void show(const std::vector<Question>& questions, bool all);

    [[nodiscard]] const FileChoices& choices() const { return choices_; }
    void setChoices(const FileChoices& choices) { choices_ = choices; }

signals:
    void answered();

private:
    void answer(Entry entry, const QString& text);

    QFormLayout& form_;
    std::map<Entry, QComboBox*> boxes_;
    FileChoices choices_;
    std::vector<Question> questions_;
};

/// Returns the sentences that say what is in doubt, or an empty text.
QString doubtsAmong(const std::vector<Question>& questions);

/// Asks the questions that are in doubt in a small dialog, and adds the answers to `choices`. Returns false if the user
/// cancels.
bool askAboutFile(QWidget* parent, const QString& name, const std::vector<Question>& questions, FileChoices& choices);

} // namespace ionfront
