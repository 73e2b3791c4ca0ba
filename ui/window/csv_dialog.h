#pragma once

#include "core/io/run_files.h"

#include <QDialog>
#include <QFutureWatcher>

class QLabel;
class QLineEdit;
class QProgressBar;

namespace ionfront {

/// Asks for a folder and times, says how large the export will be, and writes it on a worker. Cancel stops that.
class CsvDialog : public QDialog {
    Q_OBJECT

public:
    CsvDialog(Scenario scenario, QWidget* parent);
    ~CsvDialog() override;

    [[nodiscard]] QString folder() const;

private:
    void review();
    void start();
    void finish();

    Scenario scenario_;
    RunOptions options_;
    std::stop_source stop_;
    QFutureWatcher<QString> writing_; ///< gives the failure, if any
    QLineEdit* folder_;
    QLineEdit* times_;
    QLabel* note_;
    QProgressBar* progress_;
    QPushButton* export_ = nullptr;
};

} // namespace ionfront
