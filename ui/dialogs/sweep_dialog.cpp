#include "ui/dialogs/sweep_dialog.h"

#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "ui/charts/plots/sweep_chart.h"
#include "ui/common/panel_words.h"
#include "ui/common/save_path.h"
#include "ui/common/wording.h"
#include "ui/dialogs/variation_fields.h"
#include "ui/plots/given_plot.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace ionfront {

SweepDialog::SweepDialog(Document& document, ViewState& state, QWidget* parent)
    : JobDialog("Sweep a parameter", "Sweep", parent),
      document_(document),
      result_(new QComboBox),
      plot_(new GivenPlot(state)),
      save_(buttons().addButton("Save the table…", QDialogButtonBox::ActionRole)) {
    auto* const form = new QFormLayout;
    for (const auto place : {VariationFields::Place::First, VariationFields::Place::Second}) {
        connect(variations_.emplace_back(new VariationFields(document, *form, place, this)), &VariationFields::edited,
                this, &SweepDialog::review);
    }
    result_->setObjectName("plot");
    form->addRow("&Plot", result_);
    auto* const row = new QHBoxLayout(body());
    row->setContentsMargins({});
    row->addLayout(form);
    row->addWidget(plot_, 1);
    resize(QSize(58, 31) * fontMetrics().height());
    result_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const SweepQuantity& result : sweepQuantities(document.scenario())) {
        result_->addItem(result.title);
    }
    plot_->display({.notice = "Choose a parameter, and press Sweep"});
    save_->setObjectName("save");
    save_->setEnabled(false);
    review();
    connect(result_, &QComboBox::activated, this, &SweepDialog::plot);
    connect(plot_, &GivenPlot::picked, this, &SweepDialog::openRun);
    connect(save_, &QPushButton::clicked, this, &SweepDialog::saveTable);
}

Sweep SweepDialog::wanted() const {
    return sweepOf(variations_, document_.scenario());
}

void SweepDialog::review() {
    try {
        inform(QString("%1 runs, shared among all cores.").arg(wanted().size()));
    } catch (const InputError& error) {
        complain(inPanelWords(error));
    }
}

void SweepDialog::start() {
    try {
        run([this, scenario = document_.scenario(), sweep = wanted()](const JobControl& control) {
            return [this, table = std::make_shared<const SweepResults>(solveSweep(scenario, sweep, control))] {
                table_ = table;
                save_->setEnabled(true);
                plot();
            };
        });
    } catch (const InputError& error) { // The document has changed since the last review.
        complain(inPanelWords(error));
    }
}

void SweepDialog::plot() {
    if (!table_) {
        return;
    }
    const std::vector<SweepQuantity> results = sweepQuantities(table_->scenario);
    const int chosen = std::min(result_->currentIndex(), static_cast<int>(results.size()) - 1);
    result_->clear();
    for (const SweepQuantity& result : results) {
        result_->addItem(result.title);
    }
    result_->setCurrentIndex(chosen);
    const Chart chart = sweepChart(*table_, results.at(chosen));
    plot_->display(chart);
    const auto missing = std::ranges::count_if(table_->outcomes, [&](const SweepResults::Outcome& outcome) {
        return !outcome.report || !results.at(chosen).of(*outcome.report);
    });
    const auto failed =
        std::ranges::find_if(table_->outcomes, [](const SweepResults::Outcome& outcome) { return !outcome.report; });
    inform("Click a point to open that run in the window." +
           (missing > 0 ? QString(" %1 of the runs do not have this result.").arg(missing) : "") +
           (failed != table_->outcomes.end() ? " A run failed: " + qt(failed->failure) + "." : "") + ' ' +
           qt(table_->noticesText()));
}

void SweepDialog::openRun(std::size_t index) {
    const QString value = qt(table_->sweep.nameOf(index));
    document_.edit("Open the run with " + value, table_->sweep.scenarioAt(table_->scenario, index));
    inform("The window shows the run with " + value + ". Undo goes back.");
}

void SweepDialog::saveTable() {
    if (const QString path = askSavePath(this, {"Save the sweep", "sweep.csv", "CSV (*.csv)"}); !path.isEmpty()) {
        run([this, table = table_, path](const JobControl& control) {
            writeFile(path, sweepCsv(*table), control);
            return [this, path] { inform("Saved " + path); };
        });
    }
}

} // namespace ionfront
