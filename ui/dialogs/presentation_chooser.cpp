#include "ui/dialogs/presentation_chooser.h"

#include "core/parameters/address.h"
#include "ui/charts/plots/pages.h"
#include "ui/common/wording.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QListWidget>

namespace ionfront {
namespace {

QComboBox* plotChooser(const PlotInputs& inputs, const std::vector<std::string>& chosen, std::size_t index) {
    auto* const box = new QComboBox;
    box->setObjectName(QString("plot %1").arg(index + 1));
    box->setMaxVisibleItems(24);
    if (index > 0) {
        box->addItem("None");
    }
    for (const PlotChoice& plot : plotsToOffer(inputs, {})) {
        box->addItem(listedTitle(inputs, plot).section(" at t = ", 0, 0), qt(nameOf(plot)));
    }
    box->setCurrentIndex(index < chosen.size() ? std::max(box->findData(qt(chosen[index])), 0) : 0);
    return box;
}

} // namespace

std::set<std::string> usualSliders() {
    return {"gas.ambient",   "gas.clump.1.peak", "gas.clump.2.peak", "source.1.flux",
            "source.1.rate", "source.2.flux",    "source.2.rate"};
}

std::optional<PresentationChoice> askWhatToPresent(QWidget* parent, const PlotInputs& inputs,
                                                   PresentationChoice choice) {
    const Scenario& scenario = inputs.scenario();
    std::set<std::string>& keys = choice.sliders;
    QDialog dialog(parent);
    dialog.setWindowTitle("What to present");
    const std::array plots{plotChooser(inputs, choice.plots, 0), plotChooser(inputs, choice.plots, 1)};
    auto* const list = new QListWidget;
    list->setAccessibleName("Parameters");
    for (const Address& address : addressesIn(scenario)) {
        const Form form = address.parameter->form;
        if (address.relevance(scenario).use == Use::Applies && form != Form::Text && form != Form::Table) {
            auto* const item = new QListWidgetItem(qt(address.label()), list);
            item->setData(Qt::UserRole, qt(address.key()));
            item->setCheckState(keys.contains(address.key()) ? Qt::Checked : Qt::Unchecked);
        }
    }
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* const form = new QFormLayout(&dialog);
    form->addRow("&Plot", plots[0]);
    form->addRow("S&econd plot", plots[1]);
    form->addRow("&Sliders", list);
    form->addRow(buttons);
    dialog.resize(dialog.sizeHint().width(), parent->height() * 2 / 3);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    for (int i = 0; i < list->count(); ++i) {
        const std::string key = list->item(i)->data(Qt::UserRole).toString().toStdString();
        keys.erase(key);
        if (list->item(i)->checkState() == Qt::Checked) {
            keys.insert(key);
        }
    }
    choice.plots.clear();
    for (const QComboBox* const box : plots) {
        if (box->currentData().isValid()) {
            choice.plots.push_back(box->currentData().toString().toStdString());
        }
    }
    return choice;
}

} // namespace ionfront
