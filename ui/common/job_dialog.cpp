#include "ui/common/job_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>

namespace ionfront {

JobDialog::JobDialog(const QString& title, const QString& verb, QWidget* parent)
    : QDialog(parent),
      body_(new QWidget),
      note_(new QLabel),
      progress_(new QProgressBar),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Close)),
      main_(buttons_->addButton(verb, QDialogButtonBox::AcceptRole)) {
    setWindowTitle(title);
    note_->setObjectName("note");
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    note_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    main_->setObjectName("go");
    auto* const bottom = new QHBoxLayout;
    bottom->addWidget(progress_, 1);
    bottom->addWidget(buttons_);
    auto* const column = new QVBoxLayout(this);
    column->addWidget(body_, 1);
    column->addWidget(note_);
    column->addLayout(bottom);
    main_->setDefault(true);
    setBusy(false);
    connect(buttons_, &QDialogButtonBox::accepted, this, &JobDialog::start);
    connect(buttons_, &QDialogButtonBox::rejected, this, &JobDialog::reject);
    connect(&task_, &Task::progressed, progress_, &QProgressBar::setValue);
    connect(&task_, &Task::failed, this, [this](const QString& cause) {
        setBusy(false);
        complain("That failed: " + cause);
        main_->setEnabled(true);
    });
}

void JobDialog::reject() {
    if (!task_.running()) {
        QDialog::reject();
    } else if (task_.cancel()) {
        setBusy(false);
        inform("Cancelled. No file was changed.");
    }
}

void JobDialog::run(const std::function<Task::Continuation(const JobControl&)>& job) {
    const QPointer<QWidget> focused = focusWidget();
    setBusy(true);
    task_.start([this, job, focused](const JobControl& control) {
        return [this, focused, continuation = job(control)] {
            setBusy(false);
            if (focused) {
                focused->setFocus();
            }
            continuation();
        };
    });
}

void JobDialog::inform(const QString& text) {
    note_->setText(text);
    note_->setForegroundRole(QPalette::WindowText);
    main_->setEnabled(!task_.running());
}

void JobDialog::hold(const QString& text) {
    inform(text);
    main_->setEnabled(false);
}

void JobDialog::complain(const QString& text) {
    note_->setText(text.left(1).toUpper() + text.mid(1));
    note_->setForegroundRole(QPalette::BrightText);
    main_->setEnabled(false);
}

void JobDialog::setBusy(bool busy) {
    body_->setEnabled(!busy);
    main_->setEnabled(!busy);
    progress_->setValue(0);
    progress_->setVisible(busy);
    buttons_->button(QDialogButtonBox::Close)->setText(busy ? "Cancel" : "Close");
}

} // namespace ionfront
