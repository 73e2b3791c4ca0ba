#include "ui/dialogs/sweep_dialog.h"

#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/scenario/geometry.h"
#include "ui/charts/sweep_chart.h"
#include "ui/common/panel_words.h"
#include "ui/common/save_path.h"
#include "ui/common/slider_range.h"
#include "ui/common/wording.h"
#include "ui/plots/given_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace ionfront {

SweepDialog::SweepDialog(Document& document, ViewState& state, QWidget* parent)
    : JobDialog("Sweep a parameter", "Sweep", parent),
      document_(document),
      parameter_(new QComboBox),
      from_(new QLineEdit),
      to_(new QLineEdit),
      count_(new QLineEdit("15")),
      logarithmic_(new QCheckBox("In even &ratios")),
      result_(new QComboBox),
      plot_(new GivenPlot(state)),
      save_(buttons().addButton("Save the table…", QDialogButtonBox::ActionRole)) {
    auto* const form = new QFormLayout;
    for (const auto& [label, control] : std::initializer_list<std::pair<QString, QWidget*>>{{"&Vary", parameter_},
                                                                                            {"&From", from_},
                                                                                            {"&To", to_},
                                                                                            {"&Runs", count_},
                                                                                            {"", logarithmic_},
                                                                                            {"&Plot", result_}}) {
        control->setObjectName(QString(label).remove('&').toLower());
        form->addRow(label, control);
    }
    auto* const row = new QHBoxLayout(body());
    row->setContentsMargins({});
    row->addLayout(form);
    row->addWidget(plot_, 1);
    resize(QSize(54, 27) * fontMetrics().height());
    result_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const SweepQuantity& result : sweepQuantities(document.scenario())) {
        result_->addItem(result.title);
    }
    plot_->display({.notice = "Choose a parameter, and press Sweep"});
    save_->setObjectName("save");
    save_->setEnabled(false);
    listParameters();
    suggestRange();
    connect(&document, &Document::changed, this, &SweepDialog::listParameters);
    connect(parameter_, &QComboBox::activated, this, &SweepDialog::suggestRange);
    for (const QLineEdit* const field : {from_, to_, count_}) {
        connect(field, &QLineEdit::textEdited, this, &SweepDialog::review);
    }
    connect(logarithmic_, &QCheckBox::clicked, this, &SweepDialog::review);
    connect(result_, &QComboBox::activated, this, &SweepDialog::plot);
    connect(plot_, &GivenPlot::picked, this, &SweepDialog::openRun);
    connect(save_, &QPushButton::clicked, this, &SweepDialog::saveTable);
}

void SweepDialog::listParameters() {
    const QVariant chosen = parameter_->count() > 0 ? parameter_->currentData()
                                                    : "source.1." + qt(geometryOf(document_.scenario()).brightnessKey);
    parameter_->clear();
    for (const Address& address : addressesIn(document_.scenario())) {
        if (canBeSwept(address, document_.scenario())) {
            parameter_->addItem(qt(address.label()), qt(address.key()));
        }
    }
    parameter_->setCurrentIndex(std::max(parameter_->findData(chosen), 0));
    if (parameter_->currentData() != chosen) {
        suggestRange();
    }
}

/// Suggests the middle part of the range of the parameter's slider.
void SweepDialog::suggestRange() {
    const Address address = addressOf(parameter_->currentData().toString().toStdString());
    const Value value = address.get(document_.scenario());
    const auto* const number = std::get_if<Quantity>(&value);
    SliderRange range;
    range.fit(*address.parameter, document_.scenario(), number != nullptr ? std::optional(*number) : std::nullopt);
    const double margin = range.logarithmic() ? 0.25 : 0.1;
    from_->setText(qt(prettyText(range.valueAt(margin))));
    to_->setText(qt(prettyText(range.valueAt(1 - margin))));
    logarithmic_->setChecked(range.logarithmic());
    review();
}

Sweep SweepDialog::wanted() const {
    const QStringList range{from_->text(), to_->text(), count_->text()};
    const QString text =
        parameter_->currentData().toString() + "=" + range.join(':') + (logarithmic_->isChecked() ? ":log" : "");
    return Sweep::parse(text.toStdString(), document_.scenario());
}

void SweepDialog::review() {
    try {
        inform(QString("%1 runs, shared among all cores.").arg(wanted().values.size()));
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
    } catch (const InputError& error) { // the document has changed since the last review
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
    const auto missing =
        std::ranges::count_if(chart.curves.front().points, [](Point point) { return std::isnan(point.y); });
    const auto failed =
        std::ranges::find_if(table_->outcomes, [](const SweepResults::Outcome& outcome) { return !outcome.report; });
    inform("Click a point to open that run in the window." +
           (missing > 0 ? QString(" %1 of the runs do not have this result.").arg(missing) : "") +
           (failed != table_->outcomes.end() ? " A run failed: " + qt(failed->failure) + "." : "") + ' ' +
           qt(table_->noticesText()));
}

void SweepDialog::openRun(std::size_t index) {
    const QString value = qt(table_->sweep.address.label() + " = " + prettyText(table_->sweep.values.at(index)));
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
