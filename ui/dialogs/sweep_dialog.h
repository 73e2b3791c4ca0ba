#pragma once

#include "core/io/sweep_table.h"
#include "ui/common/job_dialog.h"
#include "ui/workbench/document.h"
#include "ui/workbench/view_state.h"

class QComboBox;

namespace ionfront {

class GivenPlot;
class VariationFields;

/// Varies one or two parameters of the document and plots a result against them. A point that is picked becomes the
/// document.
class SweepDialog : public JobDialog {
    Q_OBJECT

public:
    SweepDialog(Document& document, ViewState& state, QWidget* parent);

private:
    [[nodiscard]] Sweep wanted() const;
    void review();
    void start() override;
    void plot();
    void openRun(std::size_t index);
    void saveTable();

    Document& document_;
    std::shared_ptr<const SweepResults> table_;
    std::vector<VariationFields*> variations_;
    QComboBox* result_;
    GivenPlot* plot_;
    QPushButton* save_;
};

} // namespace ionfront
