#pragma once

#include "core/io/run_files.h"
#include "ui/common/job_dialog.h"

class QCheckBox;
class QLineEdit;

namespace ionfront {

/// Asks for a folder and times, says how large the export will be, and writes what `ionfront run` writes.
class CsvDialog : public JobDialog {
    Q_OBJECT

public:
    CsvDialog(Scenario scenario, QWidget* parent);

    [[nodiscard]] QString folder() const;

private:
    void review();
    void start() override;

    Scenario scenario_;
    RunOptions options_;
    QLineEdit* folder_;
    QLineEdit* times_;
    QCheckBox* diagnostics_;
    QCheckBox* spectra_;
};

} // namespace ionfront
