#pragma once

#include "ui/common/job_dialog.h"
#include "ui/workbench/document.h"

class QLabel;

namespace ionfront {

/// Solves again on a finer grid, says how much that changes, and offers to keep the grid.
class AccuracyDialog : public JobDialog {
    Q_OBJECT

public:
    AccuracyDialog(Document& document, QWidget* parent);

private:
    void start() override;

    Document& document_;
    QLabel* report_;
    std::optional<Scenario> finer_;
};

} // namespace ionfront
