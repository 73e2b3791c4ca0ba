#pragma once

#include "ui/common/task.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QProgressBar;

namespace ionfront {

/// Runs a long job when its main button is pressed, and shows the progress. Cancel stops the job, and without one
/// closes the dialog.
class JobDialog : public QDialog {
    Q_OBJECT

public:
    JobDialog(const QString& title, const QString& verb, QWidget* parent);

    void reject() override;

protected:
    /// Returns the widget for the dialog's controls, which is disabled while the job runs.
    [[nodiscard]] QWidget* body() const { return body_; }
    [[nodiscard]] QDialogButtonBox& buttons() const { return *buttons_; }

    /// The main button calls this.
    virtual void start() = 0;

    void run(const std::function<Task::Continuation(const JobControl&)>& job);

    /// Each shows a line of plain text. inform() enables the main button, and the others disable it.
    void inform(const QString& text);
    void hold(const QString& text);
    void complain(const QString& text);

private:
    void setBusy(bool busy);

    Task task_;
    QWidget* body_;
    QLabel* note_;
    QProgressBar* progress_;
    QDialogButtonBox* buttons_;
    QPushButton* main_;
};

} // namespace ionfront
