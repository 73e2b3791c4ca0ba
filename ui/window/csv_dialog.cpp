#include "ui/window/csv_dialog.h"

#include "core/scenario/input_error.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QtConcurrentRun>

namespace ionfront {

CsvDialog::CsvDialog(Scenario scenario, QWidget* parent)
    : QDialog(parent),
      scenario_(std::move(scenario)),
      folder_(new QLineEdit(QDir::current().filePath("results"))),
      times_(new QLineEdit),
      note_(new QLabel),
      progress_(new QProgressBar) {
    setWindowTitle("Export CSV");
    setMinimumWidth(520);
    folder_->setObjectName("folder");
    times_->setObjectName("times");
    times_->setPlaceholderText("All, or a list such as 1, 2, 4");
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    note_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* const browse = new QPushButton("Browse…");
    auto* const place = new QHBoxLayout;
    place->addWidget(folder_);
    place->addWidget(browse);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton("Export", QDialogButtonBox::AcceptRole);
    auto* const form = new QFormLayout(this);
    form->addRow("Folder", place);
    form->addRow("Times (Myr)", times_);
    form->addRow(note_);
    form->addRow(progress_);
    form->addRow(buttons);
    export_->setDefault(true);
    progress_->hide();

    connect(browse, &QPushButton::clicked, this, [this] {
        const QString chosen = QFileDialog::getExistingDirectory(this, "Choose a folder", folder());
        folder_->setText(chosen.isEmpty() ? folder() : chosen);
    });
    connect(folder_, &QLineEdit::textChanged, this, &CsvDialog::review);
    connect(times_, &QLineEdit::textChanged, this, &CsvDialog::review);
    connect(buttons, &QDialogButtonBox::accepted, this, &CsvDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&writing_, &QFutureWatcherBase::progressValueChanged, progress_, &QProgressBar::setValue);
    connect(&writing_, &QFutureWatcherBase::finished, this, &CsvDialog::finish);
    review();
}

CsvDialog::~CsvDialog() {
    stop_.request_stop();
}

QString CsvDialog::folder() const {
    return folder_->text();
}

void CsvDialog::review() {
    try {
        const QString times = times_->text().trimmed();
        options_.times = times.isEmpty() ? std::vector<double>() : parseTimes(times.toStdString(), scenario_);
    } catch (const InputError& error) {
        note_->setText(QString("Times: ") + error.what());
        export_->setEnabled(false);
        return;
    }
    const QString size = QLocale::c().formattedDataSize(static_cast<qint64>(estimatedFieldsBytes(scenario_, options_)),
                                                        0, QLocale::DataSizeSIFormat);
    const bool replaces =
        !QDir(folder()).entryList({"fields.csv", "history.csv", "summary.json", "scenario.toml"}).isEmpty();
    note_->setText("Writes fields.csv (about " + size + "), history.csv, summary.json and scenario.toml." +
                   (replaces ? " Files of those names in this folder will be replaced." : ""));
    export_->setEnabled(!folder().isEmpty() && !writing_.isRunning());
}

void CsvDialog::start() {
    export_->setEnabled(false);
    folder_->setEnabled(false);
    times_->setEnabled(false);
    progress_->show();
    options_.stop = stop_.get_token();
    writing_.setFuture(
        QtConcurrent::run([scenario = scenario_, given = options_, directory = folder()](QPromise<QString>& promise) {
            RunOptions options = given;
            promise.setProgressRange(0, 100);
            options.progress = [&promise](double share) { promise.setProgressValue(static_cast<int>(100 * share)); };
            try {
                writeRun(scenario, directory, options);
                promise.addResult(QString());
            } catch (const std::exception& error) {
                promise.addResult(QString(error.what()));
            }
        }));
}

void CsvDialog::finish() {
    if (writing_.result().isEmpty()) {
        accept();
        return;
    }
    note_->setText("The export failed: " + writing_.result());
    progress_->hide();
    for (QWidget* const control : std::initializer_list<QWidget*>{export_, folder_, times_}) {
        control->setEnabled(true);
    }
}

} // namespace ionfront
