#include "ui/web/scenario_page_dialog.h"

#include "ui/common/wording.h"
#include "ui/dialogs/variation_fields.h"
#include "ui/export/plot_list.h"
#include "ui/web/pages/scenario_page.h"

#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace ionfront {

ScenarioPageDialog::ScenarioPageDialog(const Document& document, Setup setup, const PlotInputs& shown, QWidget* parent)
    : PageDialog("Export a web page", parent), setup_(std::move(setup)), times_(new QSpinBox) {
    std::vector<PlotChoice> usual = ScenarioPage::usualPlotsOf(setup_);
    std::erase_if(usual, [this](const PlotChoice& plot) { return !info(plot.kind).needs.metBy(setup_.scenario); });
    for (PlotChoice& plot : usual) {
        plot.map = shown.possible(plot.map);
    }
    plots_ = new PlotList(shown, usual);
    auto* const form = new QFormLayout;
    form->setHorizontalSpacing(fontMetrics().height() / 2);
    for (const auto place : {VariationFields::Place::FirstSlider, VariationFields::Place::Second}) {
        connect(variations_.emplace_back(new VariationFields(document, *form, place, this)), &VariationFields::edited,
                this, &ScenarioPageDialog::review);
    }
    times_->setObjectName("times");
    times_->setRange(static_cast<int>(ScenarioPage::timeLimits.from) - 1,
                     static_cast<int>(ScenarioPage::timeLimits.to));
    times_->setSpecialValueText("As many as keep it small");
    times_->setKeyboardTracking(false);
    form->addRow("Ti&mes", times_);
    auto* const purpose = new QLabel("One file that works in any browser, with no network. It shows the ticked plots, "
                                     "with a slider for the time and one for each parameter that you vary.");
    purpose->setWordWrap(true);
    auto* const grid = new QGridLayout(body());
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(fontMetrics().height());
    grid->addWidget(purpose, 0, 0, 1, 2);
    grid->addWidget(plots_, 1, 0);
    grid->addLayout(form, 1, 1);
    grid->setRowStretch(1, 1);
    resize(QSize(46, 33) * fontMetrics().height());
    connect(plots_, &QListWidget::itemChanged, this, &ScenarioPageDialog::review);
    connect(times_, &QSpinBox::valueChanged, this, &ScenarioPageDialog::review);
    plots_->setFocus();
    review();
}

PageDialog::Jobs ScenarioPageDialog::wanted() const {
    const ScenarioPage page(setup_, plots_->ticked(), sweepOf(variations_, setup_.scenario),
                            times_->value() > times_->minimum() ? std::optional(times_->value()) : std::nullopt);
    return {qt(setup_.scenario.title),
            [page](RunStore& runs, const JobControl& control) { return page.cost(runs, control); },
            [page](RunStore& runs, const JobControl& control) { return page.make(runs, control).file; }};
}

} // namespace ionfront
