#include "ui/dialogs/slider_chooser.h"

#include "core/parameters/address.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>

namespace ionfront {

std::set<std::string> usualSliders() {
    return {"gas.ambient",   "gas.clump.1.peak", "gas.clump.2.peak", "source.1.flux",
            "source.1.rate", "source.2.flux",    "source.2.rate"};
}

std::optional<std::set<std::string>> askForSliders(QWidget* parent, const Scenario& scenario,
                                                   std::set<std::string> keys) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Sliders for presenting");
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
    auto* const column = new QVBoxLayout(&dialog);
    column->addWidget(new QLabel(
        "While you present, the panel shows only these,\nand the one that an example or a lesson is about."));
    column->addWidget(list);
    column->addWidget(buttons);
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
    return keys;
}

} // namespace ionfront
