#pragma once

#include "ui/document/document.h"
#include "ui/export/job_dialog.h"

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
