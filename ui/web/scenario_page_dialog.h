#pragma once

#include "ui/web/page_dialog.h"
#include "ui/workbench/document.h"

class QSpinBox;

namespace ionfront {

class PlotList;
class VariationFields;

/// Chooses the plots, the sliders and the number of times of a scenario's web page.
class ScenarioPageDialog : public PageDialog {
    Q_OBJECT

public:
    ScenarioPageDialog(const Document& document, Setup setup, const PlotInputs& shown, QWidget* parent);

private:
    [[nodiscard]] Jobs wanted() const override;

    Setup setup_;
    PlotList* plots_ = nullptr;
    std::vector<VariationFields*> variations_;
    QSpinBox* times_;
};

} // namespace ionfront
