#include "ui/export/csv_dialog.h"

#include "core/base/input_error.h"
#include "core/io/lyman_alpha_table.h"
#include "ui/common/save_path.h"
#include "ui/export/file_size.h"
#include "ui/export/run_export.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

namespace ionfront {

CsvDialog::CsvDialog(Scenario scenario, QWidget* parent)
    : JobDialog("Export CSV", "Export", parent),
      scenario_(std::move(scenario)),
      folder_(new QLineEdit(QDir::current().filePath("results"))),
      times_(new QLineEdit),
      diagnostics_(new QCheckBox("Add the neutral fraction, the time scales and each wavelength's light")),
      spectra_(new QCheckBox("Also write the Lyman α spectrum at those times")) {
    folder_->setObjectName("folder");
    folder_->setAccessibleName("Folder");
    times_->setObjectName("times");
    times_->setPlaceholderText("All, or a list such as 1, 2, 4");
    auto* const browse = new QPushButton("Browse…");
    auto* const place = new QHBoxLayout;
    place->addWidget(folder_);
    place->addWidget(browse);
    auto* const form = new QFormLayout(body());
    form->setContentsMargins({});
    form->addRow("Folder", place);
    form->addRow("&Times (Myr)", times_);
    form->addRow("", diagnostics_);
    form->addRow("", spectra_);
    form->setRowVisible(spectra_, scenario_.expands());
    spectra_->setObjectName("spectra");
    times_->setFocus();

    connect(browse, &QPushButton::clicked, this, [this] {
        const QString chosen = QFileDialog::getExistingDirectory(this, "Choose a folder", folder());
        folder_->setText(chosen.isEmpty() ? folder() : chosen);
    });
    connect(folder_, &QLineEdit::textChanged, this, &CsvDialog::review);
    connect(times_, &QLineEdit::textChanged, this, &CsvDialog::review);
    connect(diagnostics_, &QCheckBox::toggled, this, &CsvDialog::review);
    connect(spectra_, &QCheckBox::toggled, this, &CsvDialog::review);
    review();
}

QString CsvDialog::folder() const {
    return withHomeExpanded(folder_->text());
}

void CsvDialog::review() {
    try {
        const QString times = times_->text().trimmed();
        options_.times = times.isEmpty() ? std::vector<double>() : parseTimes(times.toStdString(), scenario_);
        options_.lymanAlpha = spectra_->isChecked();
        if (options_.lymanAlpha) {
            timesOfSpectra(scenario_, options_.times);
        }
    } catch (const InputError& error) {
        complain(QString("Times: ") + error.what());
        return;
    }
    options_.columns = diagnostics_->isChecked() ? FieldColumns::WithDiagnostics : FieldColumns::Standard;
    folder().isEmpty() ? complain("Name a folder.")
                       : inform("Writes " + RunFiles::namesFor(scenario_, options_) + ": about " +
                                sizeText(estimatedRunBytes(scenario_, options_)) + ".");
}

void CsvDialog::start() {
    if (const double bytes = estimatedRunBytes(scenario_, options_);
        bytes > hugeRunBytes &&
        QMessageBox::question(this, "A large export",
                              "This will write about " + sizeText(bytes) +
                                  ". A list of times makes it smaller. Go on?") != QMessageBox::Yes) {
        return;
    }
    if (!mayReplace(this, RunFiles::pathsIn(folder(), scenario_, options_))) {
        return;
    }
    run([this, scenario = scenario_, options = options_, directory = folder()](const JobControl& control) {
        exportRun(scenario, directory, options, control);
        return [this] { accept(); };
    });
}

} // namespace ionfront
