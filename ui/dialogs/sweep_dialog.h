#pragma once

#include "core/io/sweep_table.h"
#include "ui/common/job_dialog.h"
#include "ui/workbench/document.h"
#include "ui/workbench/view_state.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace ionfront {

class GivenPlot;

/// Varies one parameter of the document and plots a result against it. A point that is picked becomes the document.
class SweepDialog : public JobDialog {
    Q_OBJECT

public:
    SweepDialog(Document& document, ViewState& state, QWidget* parent);

private:
    void listParameters();
    void suggestRange();
    [[nodiscard]] Sweep wanted() const;
    void review();
    void start() override;
    void plot();
    void openRun(std::size_t index);
    void saveTable();

    Document& document_;
    std::shared_ptr<const SweepResults> table_;
    QComboBox* parameter_;
    QLineEdit* from_;
    QLineEdit* to_;
    QLineEdit* count_;
    QCheckBox* logarithmic_;
    QComboBox* result_;
    GivenPlot* plot_;
    QPushButton* save_;
};

} // namespace ionfront
