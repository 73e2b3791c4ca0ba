#include "ui/dialogs/variation_fields.h"

#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"
#include "ui/common/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace ionfront {

VariationFields::VariationFields(const Document& document, QFormLayout& form, Place place, QObject* parent)
    : QObject(parent),
      document_(document),
      form_(form),
      place_(place),
      parameter_(new QComboBox),
      from_(new QLineEdit),
      to_(new QLineEdit),
      count_(new QLineEdit(place == Place::First ? "15" : "5")),
      logarithmic_(new QCheckBox("In even &ratios")),
      list_(new QLineEdit) {
    for (const auto& [label, control] :
         std::initializer_list<std::pair<QString, QWidget*>>{{place != Place::Second ? "&Vary" : "&And", parameter_},
                                                             {"&From", from_},
                                                             {"&To", to_},
                                                             {"&Runs", count_},
                                                             {"", logarithmic_},
                                                             {"Or a &list", list_}}) {
        control->setObjectName(QString(label).remove('&').toLower() + (place != Place::Second ? "" : " 2"));
        form.addRow(label, control);
    }
    list_->setPlaceholderText("such as 1, 2, 5");
    listParameters();
    suggestRange();
    connect(&document, &Document::changed, this, &VariationFields::listParameters);
    connect(parameter_, &QComboBox::activated, this, &VariationFields::suggestRange);
    for (const QLineEdit* const field : {from_, to_, count_, list_}) {
        connect(field, &QLineEdit::textEdited, this, &VariationFields::showRows);
    }
    connect(logarithmic_, &QCheckBox::clicked, this, &VariationFields::edited);
}

void VariationFields::listParameters() {
    const Scenario& scenario = document_.scenario();
    const Source first = scenario.sources.empty() ? Source() : scenario.sources.front();
    const QString usual =
        "source.1." +
        qt(first.starFormation != StarFormation::None ? "escape_fraction" : beamOf(scenario, first).brightnessKey);
    const QVariant chosen = parameter_->count() > 0   ? parameter_->currentData()
                            : place_ != Place::Second ? usual
                                                      : QVariant();
    parameter_->clear();
    if (place_ != Place::First) {
        parameter_->addItem(place_ == Place::Second ? "nothing else" : "nothing");
    }
    for (const Address& address : addressesIn(scenario)) {
        if (canBeSwept(address, scenario)) {
            parameter_->addItem(qt(address.label()), qt(address.key()));
        }
    }
    parameter_->setCurrentIndex(std::max(parameter_->findData(chosen), 0));
    if (parameter_->currentData() != chosen) {
        suggestRange();
    }
}

/// Suggests the middle part of the range of the parameter's slider, as far as the rest of the scenario allows.
void VariationFields::suggestRange() {
    if (parameter_->currentData().isValid()) {
        const Address address = addressOf(parameter_->currentData().toString().toStdString());
        const Value value = address.get(document_.scenario());
        const auto* const number = std::get_if<Quantity>(&value);
        SliderRange range;
        range.fit(*address.parameter, document_.scenario(), number != nullptr ? std::optional(*number) : std::nullopt);
        const double margin = range.logarithmic() ? 0.25 : 0.1;
        const double own = number != nullptr ? range.shareOf(*number) : 0.5;
        for (const auto& [field, end] : {std::pair{from_, margin}, {to_, 1 - margin}}) {
            constexpr int tries = 20;
            Quantity suggested = range.valueAt(end);
            suggested.number = roundedToDigits(suggested.number, range.logarithmic() ? 1 : 2);
            for (int i = 1; i <= tries && !isValidWith(document_.scenario(), address, suggested); ++i) {
                suggested = range.valueAt(std::lerp(end, own, 1.0 * i / tries));
            }
            field->setText(qt(prettyText(suggested)));
        }
        logarithmic_->setChecked(range.logarithmic());
    }
    list_->clear();
    showRows();
}

void VariationFields::showRows() {
    for (QWidget* const control : std::initializer_list<QWidget*>{from_, to_, count_, logarithmic_, list_}) {
        form_.setRowVisible(control, parameter_->currentData().isValid());
        control->setEnabled(control == list_ || list_->text().isEmpty());
    }
    emit edited();
}

std::optional<std::string> VariationFields::text() const {
    const QString range =
        QStringList{from_->text(), to_->text(), count_->text()}.join(':') + (logarithmic_->isChecked() ? ":log" : "");
    const QString whole =
        parameter_->currentData().toString() + "=" + (list_->text().isEmpty() ? range : list_->text());
    return parameter_->currentData().isValid() ? std::optional(whole.toStdString()) : std::nullopt;
}

Sweep sweepOf(const std::vector<VariationFields*>& variations, const Scenario& scenario) {
    std::vector<std::string> texts;
    for (const VariationFields* const fields : variations) {
        if (const std::optional<std::string> text = fields->text()) {
            texts.push_back(*text);
        }
    }
    return Sweep::parse(texts, scenario, BareUnit::AsShown);
}

} // namespace ionfront
