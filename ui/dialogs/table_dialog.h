#pragma once

#include "core/tables/table_import.h"
#include "ui/common/job_dialog.h"
#include "ui/workbench/view_state.h"

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace ionfront {

class GivenPlot;

/// Shows what a file's table would become, and lets the user correct how it is read.
class TableDialog : public JobDialog {
    Q_OBJECT

public:
    /// Without an address, the headings suggest one.
    TableDialog(std::shared_ptr<const RawTable> table, const QString& name, Scenario scenario,
                std::optional<Address> address, ViewState& state, QWidget* parent);

    /// Once accepted.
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
    void guess(std::optional<std::pair<std::size_t, std::size_t>> columns);
    void refresh(const QString& assumptions);
    void start() override { accept(); }

    std::shared_ptr<const RawTable> table_;
    Scenario scenario_;
    Scenario imported_;
    std::vector<Address> targets_;
    Task converting_;
    QFormLayout* form_;
    QComboBox* target_;
    ColumnControls x_{};
    ColumnControls y_{};
    QComboBox* ordinate_;
    QCheckBox* fit_;
    QCheckBox* alone_;
    GivenPlot* preview_;
};

} // namespace ionfront
