#pragma once

#include "core/tables/table_import.h"
#include "ui/common/job_dialog.h"
#include "ui/workbench/view_state.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace ionfront {

class GivenPlot;

/// Shows what a file's table would become, and lets the user correct how it is read.
class TableDialog : public JobDialog {
    Q_OBJECT

public:
    /// Without an address, the table's headings suggest which parameter it is for.
    TableDialog(std::shared_ptr<const RawTable> table, const QString& name, Scenario scenario,
                std::optional<Address> address, ViewState& state, QWidget* parent);

    /// Returns the scenario with the table in it, once the dialog has been accepted.
    [[nodiscard]] const Scenario& imported() const { return imported_; }

private:
    struct ColumnControls {
        QComboBox* column;
        QComboBox* unit;
        QComboBox* logarithm;
        std::vector<Quantity> units;
    };

    ColumnControls addColumnControls(QFormLayout& form, const QString& name);
    [[nodiscard]] Address target() const;
    void guess(const TableChoices& choices);
    void showReading(const TableReading& reading);
    void refresh();
    [[nodiscard]] QString question() const;
    void start() override { accept(); }

    std::shared_ptr<const RawTable> table_;
    Scenario scenario_;
    Scenario imported_;
    std::vector<Address> targets_;
    TableReading guessed_;
    Task converting_;
    QFormLayout* form_;
    QComboBox* target_;
    ColumnControls x_{};
    ColumnControls y_{};
    QComboBox* ordinate_;
    QComboBox* block_;
    QLineEdit* redshift_; ///< It is shown while the units need a redshift that the scenario lacks.
    QCheckBox* confirm_;  ///< It is shown while the file leaves a doubt.
    QCheckBox* fit_;
    QCheckBox* alone_;
    GivenPlot* preview_;
};

} // namespace ionfront
