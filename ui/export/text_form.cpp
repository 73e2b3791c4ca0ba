#include "ui/export/text_form.h"

#include "ui/common/wording.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace ionfront {
namespace {

constexpr int fixedRows = 2;

QString labelOf(TextPart part) {
    switch (part) {
    case TextPart::Title:
        return "Title";
    case TextPart::BottomLabel:
        return "x label";
    case TextPart::LeftLabel:
        return "y label";
    case TextPart::RightLabel:
        break;
    }
    return "Right label";
}

} // namespace

TextForm::TextForm(TextsByPlot texts, QWidget* parent)
    : QWidget(parent), texts_(std::move(texts)), plot_(new QComboBox), form_(new QFormLayout(this)) {
    plot_->setObjectName("text plot");
    plot_->setAccessibleName("Plot whose texts are edited");
    plot_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* const hint = new QLabel(
        "An empty field keeps the usual text, and a space leaves it out. Your texts are saved with the view.");
    hint->setWordWrap(true);
    form_->addRow(plot_);
    form_->addRow(hint);
    connect(plot_, &QComboBox::activated, this, &TextForm::showFields);
}

void TextForm::offer(const std::vector<Entry>& entries) {
    if (std::exchange(entries_, entries) == entries) {
        return;
    }
    const QVariant chosen = plot_->currentData();
    plot_->clear();
    for (const Entry& entry : entries) {
        plot_->addItem(entry.usual.parts.at(TextPart::Title), qt(entry.plot));
    }
    plot_->setCurrentIndex(std::max(plot_->findData(chosen), 0));
    showFields();
}

template <class Key>
void TextForm::addField(const QString& label, const QString& name, std::map<Key, QString> PlotTexts::* group,
                        const Key& key) {
    const Entry& entry = entries_.at(plot_->currentIndex());
    auto* const field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(name);
    field->setMaxLength(PlotTexts::mostCharacters);
    field->setClearButtonEnabled(true);
    field->setPlaceholderText((entry.usual.*group).at(key));
    if (const auto own = texts_.find(entry.plot); own != texts_.end() && (own->second.*group).contains(key)) {
        const QString& text = (own->second.*group).at(key);
        field->setText(text.isEmpty() ? " " : text);
    }
    form_->addRow(label, field);
    connect(field, &QLineEdit::textChanged, this, [this, plot = entry.plot, group, key](const QString& text) {
        PlotTexts& own = texts_[plot];
        if (text.isEmpty()) {
            (own.*group).erase(key);
        } else {
            (own.*group)[key] = plainLine(text);
        }
        if (own == PlotTexts()) {
            texts_.erase(plot);
        }
        emit edited();
    });
}

void TextForm::showFields() {
    while (form_->rowCount() > fixedRows) {
        form_->removeRow(fixedRows);
    }
    if (entries_.empty()) {
        return;
    }
    const PlotTexts& usual = entries_.at(plot_->currentIndex()).usual;
    for (const auto& [part, text] : usual.parts) {
        addField(labelOf(part), qt(info(part).key), &PlotTexts::parts, part);
    }
    for (const auto& [key, name] : usual.legendNames) {
        addField(key == usual.legendNames.begin()->first ? "Legend" : "", "legend " + key, &PlotTexts::legendNames,
                 key);
    }
}

} // namespace ionfront
