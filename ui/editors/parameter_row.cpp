#include "ui/editors/parameter_row.h"

#include "core/scenario/edits.h"
#include "core/scenario/input_error.h"
#include "core/scenario/values.h"
#include "ui/plots/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace ionfront {
namespace {

constexpr int sliderTicks = 1000;

} // namespace

template <class Control>
Control* ParameterRow::make(const QString& suffix) {
    auto* const control = new Control(this);
    control->setObjectName(QString::fromStdString(address_.key()) + suffix);
    control->setAccessibleName(QString::fromStdString(address_.label()));
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(this);
    return control;
}

ParameterRow::ParameterRow(Document& document, Address address)
    : document_(document), address_(address), error_(new QLabel(this)) {
    const Parameter& parameter = *address.parameter;
    const QString label = (QString::fromUtf8(parameter.label) + " " + QString::fromUtf8(parameter.symbol)).trimmed();
    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins(0, 1, 0, 1);
    grid->setVerticalSpacing(1);
    grid->setColumnStretch(0, 1);
    grid->setColumnMinimumWidth(1, fontMetrics().horizontalAdvance("8.88×10⁻¹³ cm⁻² s⁻¹") + 16);
    if (parameter.form == Form::Switch) {
        switch_ = make<QCheckBox>("");
        switch_->setText(label);
        grid->addWidget(switch_, 0, 0, 1, 2);
        connect(switch_, &QCheckBox::clicked, this, [this](bool on) { commit([on] { return on; }); });
    } else {
        grid->addWidget(new QLabel(label), 0, 0);
    }
    if (!parameter.words.empty()) {
        addWords(*grid);
    }
    if (parameter.form == Form::Table) {
        clear_ = make<QToolButton>("");
        grid->addWidget(clear_, 0, 1, Qt::AlignRight);
        connect(clear_, &QToolButton::clicked, this, [this] { commit([] { return Table(); }); });
    } else if (parameter.form != Form::Switch && parameter.form != Form::Word) {
        addField(*grid, words_ != nullptr ? 1 : 0);
    }
    if (parameter.form == Form::Number || parameter.form == Form::Count) {
        addSlider(*grid, 2);
    }
    error_->setObjectName(QString::fromStdString(address.key()) + ".error");
    error_->setTextFormat(Qt::PlainText);
    error_->setWordWrap(true);
    error_->setPalette(QPalette(theme::error, {}, {}, {}, {}, theme::error, {}));
    error_->hide();
    grid->addWidget(error_, 3, 0, 1, 2);
}

void ParameterRow::addField(QGridLayout& grid, int line) {
    field_ = make<QLineEdit>("");
    field_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    if (address_.parameter->form == Form::Text) {
        grid.addWidget(field_, 1, 0, 1, 2);
    } else {
        field_->setAlignment(Qt::AlignRight);
        grid.addWidget(field_, line, 1);
    }
    connect(field_, &QLineEdit::editingFinished, this, &ParameterRow::commitText);
}

void ParameterRow::addSlider(QGridLayout& grid, int line) {
    slider_ = make<QSlider>(".slider");
    slider_->setOrientation(Qt::Horizontal);
    slider_->setRange(0, sliderTicks);
    slider_->setSingleStep(sliderTicks / 100);
    slider_->setPageStep(sliderTicks / 10);
    grid.addWidget(slider_, line, 0, 1, 2);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int tick) { commit([&] { return range_.valueAt(static_cast<double>(tick) / sliderTicks); }); });
}

void ParameterRow::addWords(QGridLayout& grid) {
    const Parameter& parameter = *address_.parameter;
    words_ = make<QComboBox>(".words");
    for (const Word& word : parameter.words) {
        words_->addItem(QString::fromUtf8(word.label));
    }
    if (parameter.form == Form::Number) {
        words_->addItem(QString::fromUtf8(parameter.numberLabel));
    }
    grid.addWidget(words_, 0, 1);
    connect(words_, &QComboBox::activated, this, [this](int index) {
        if (index < std::ssize(address_.parameter->words)) {
            commit([index] { return Choice{index}; });
        } else if (std::holds_alternative<Choice>(address_.get(document_.scenario()))) {
            commit([this] { return firstNumber(); });
        }
    });
}

/// What a word turns into: the typical value, or the middle of the slider, or of the time that the source has left.
Quantity ParameterRow::firstNumber() const {
    const Parameter& parameter = *address_.parameter;
    if (parameter.typical > 0) {
        return {parameter.typical, parameter.unit};
    }
    const bool isTime = parameter.slider.scale == SliderScale::AlongDuration;
    return range_.valueAt((1 + (isTime ? range_.shareOf(document_.scenario().sources[address_.item].on) : 0)) / 2);
}

void ParameterRow::refresh() {
    const Scenario& scenario = document_.scenario();
    const Relevance relevance = address_.relevance(scenario);
    const Value value = address_.get(scenario);
    const auto* const table = std::get_if<Table>(&value);
    setVisible((relevance.use == Use::Applies || relevance.use == Use::Barred) &&
               (table == nullptr || !table->empty()));
    setEnabled(relevance.use != Use::Barred);
    const QString help = isEnabled() ? QString::fromUtf8(address_.parameter->help)
                                     : "Not here: " + QString::fromUtf8(relevance.reason) + ".";
    setToolTip("<p>" + help.toHtmlEscaped() + "</p>");
    showValue(value);
    error_->hide();
}

void ParameterRow::showValue(const Value& value) {
    const QString text = QString::fromStdString(prettyValue(*address_.parameter, value));
    const auto* const choice = std::get_if<Choice>(&value);
    if (switch_ != nullptr) {
        switch_->setChecked(std::get<bool>(value));
    }
    if (clear_ != nullptr) {
        clear_->setText("Clear " + text);
    }
    if (words_ != nullptr) {
        words_->setCurrentIndex(choice != nullptr ? choice->index : words_->count() - 1);
    }
    if (field_ != nullptr) {
        field_->setVisible(choice == nullptr);
        field_->setText(text);
        field_->setCursorPosition(0);
    }
    if (slider_ != nullptr) {
        slider_->setVisible(choice == nullptr);
        if (!slider_->isSliderDown()) {
            const QSignalBlocker quiet(slider_);
            const std::optional<Quantity> number =
                choice == nullptr ? std::optional(std::get<Quantity>(value)) : std::nullopt;
            range_.fit(*address_.parameter, document_.scenario(), number);
            slider_->setValue(number ? static_cast<int>(std::lround(range_.shareOf(*number) * sliderTicks)) : 0);
        }
    }
}

void ParameterRow::commitText() {
    if (!field_->isModified() || !address_.existsIn(document_.scenario())) {
        return; // the text is rounded, and must not replace the value unasked
    }
    const Value now = address_.get(document_.scenario());
    const auto* const shown = std::get_if<Quantity>(&now);
    commit([&] {
        return parseValue(address_, field_->text().toStdString(),
                          shown != nullptr ? shown->unit : address_.parameter->unit);
    });
}

void ParameterRow::commit(const std::function<Value()>& value) {
    try {
        const Scenario next = withValue(document_.scenario(), address_, value());
        const std::optional<QString> refusal = document_.edit(QString::fromStdString(address_.label()), next);
        refresh();
        if (refusal) {
            showError(*refusal);
        }
    } catch (const InputError& error) {
        showError(error.what());
    }
}

void ParameterRow::showError(const QString& text) {
    error_->setText(text);
    error_->show();
}

bool ParameterRow::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Wheel) { // the wheel scrolls the panel
        event->ignore();
        return true;
    }
    if (watched == slider_ && (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick)) {
        document_.beginGesture();
    } else if (watched == slider_ && type == QEvent::MouseButtonRelease) {
        QMetaObject::invokeMethod(&document_, &Document::endGesture,
                                  Qt::QueuedConnection); // after the slider's last value
    } else if (watched == field_ && type == QEvent::FocusIn && address_.parameter->form != Form::Text) {
        QMetaObject::invokeMethod(
            field_,
            [this] {
                if (!field_->isModified()) {
                    field_->selectAll();
                }
            },
            Qt::QueuedConnection);
    } else if (watched == field_ && type == QEvent::KeyPress &&
               static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        refresh();
    } else if (watched == field_ && type == QEvent::ShortcutOverride && !field_->isModified()) {
        const auto* const key = static_cast<QKeyEvent*>(event); // with nothing typed, undo is the window's
        return key->modifiers().testFlag(Qt::ControlModifier) && (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y);
    }
    return false;
}

} // namespace ionfront
