#include "ui/editors/parameter_row.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/parameters/values.h"
#include "ui/common/panel_words.h"
#include "ui/common/wording.h"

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
    control->setObjectName(qt(address_.key()) + suffix);
    control->setAccessibleName(qt(address_.label()));
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(this);
    return control;
}

ParameterRow::ParameterRow(Document& document, Address address, RowName name)
    : document_(document), address_(address), error_(new QLabel(this)) {
    const Parameter& parameter = *address.parameter;
    const bool wide = parameter.form == Form::Text;
    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins(0, 1, 0, 0);
    grid->setSpacing(1);
    grid->setColumnStretch(0, 1);
    grid->setColumnMinimumWidth(1, wide ? 0 : fontMetrics().horizontalAdvance("8.88×10⁻¹³ cm⁻² s⁻¹") + 16);
    addHeading(*grid, name, wide || parameter.form == Form::Switch ? 2 : 1);
    int line = wide ? 1 : 0;
    const auto add = [&](QWidget* control) { grid->addWidget(control, line++, wide ? 0 : 1, 1, wide ? 2 : 1); };
    if (!parameter.words.empty()) {
        add(makeWords());
    }
    if (unloaded(parameter)) {
        add(makeTableButtons());
    } else if (parameter.form != Form::Switch && parameter.form != Form::Word) {
        add(makeField());
    }
    if (parameter.form == Form::Number || parameter.form == Form::Count) {
        grid->addLayout(makeSlider(), 3, 0, 1, 2);
    }
    error_->setObjectName(qt(address.key()) + ".error");
    error_->setTextFormat(Qt::PlainText);
    error_->setWordWrap(true);
    error_->setForegroundRole(QPalette::BrightText);
    error_->hide();
    grid->addWidget(error_, 4, 0, 1, 2);
}

ParameterRow::~ParameterRow() {
    if (dragging_) { // The release of the mouse button will never come.
        QMetaObject::invokeMethod(&document_, &Document::endGesture, Qt::QueuedConnection);
    }
}

void ParameterRow::addHeading(QGridLayout& grid, RowName name, int span) {
    const Parameter& parameter = *address_.parameter;
    const QString label =
        name == RowName::Full ? qt(address_.label()) : (qt(parameter.label) + " " + qt(parameter.symbol)).trimmed();
    auto* const heading = new QHBoxLayout;
    if (parameter.form == Form::Switch) {
        switch_ = make<QCheckBox>("");
        switch_->setText(label);
        heading->addWidget(switch_, 1);
        connect(switch_, &QCheckBox::clicked, this, [this](bool on) { commit([on] { return on; }); });
    } else {
        heading->addWidget(new QLabel(label), 1);
    }
    reset_ = make<QToolButton>(".reset");
    reset_->setText("↺");
    reset_->setAutoRaise(true);
    reset_->setAccessibleName("Reset " + qt(address_.label()));
    reset_->setFixedSize(QSize(1, 1) * (fontMetrics().height() + 3));
    heading->addWidget(reset_);
    heading->addStrut(reset_->height());
    connect(reset_, &QToolButton::clicked, this, [this] { commit([this] { return startingValue().value(); }); });
    connect(&document_, &Document::startingPointChanged, this, &ParameterRow::showReset);
    grid.addLayout(heading, 0, 0, 1, span);
}

QWidget* ParameterRow::makeField() {
    const Form form = address_.parameter->form;
    field_ = make<QLineEdit>("");
    field_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    field_->setAlignment(form == Form::Text ? Qt::AlignLeft : Qt::AlignRight);
    field_->setPlaceholderText(form == Form::List && address_.parameter->unit == Unit::None ? "equal" : "");
    connect(field_, &QLineEdit::editingFinished, this, &ParameterRow::commitText);
    return field_;
}

QLayout* ParameterRow::makeSlider() {
    slider_ = make<QSlider>(".slider");
    slider_->setOrientation(Qt::Horizontal);
    slider_->setRange(0, sliderTicks);
    slider_->setSingleStep(sliderTicks / 100);
    slider_->setPageStep(sliderTicks / 10);
    connect(slider_, &QSlider::valueChanged, this, [this](int tick) {
        commit([&] { return range().valueAt(static_cast<double>(tick) / sliderTicks); }, Merging::WithItsLike);
    });
    QFont small;
    small.setPixelSize(font().pixelSize() * 5 / 6);
    for (QLabel*& end : ends_) {
        end = new QLabel(this);
        end->setFont(small);
        end->setForegroundRole(QPalette::PlaceholderText);
        end->setMinimumWidth(QFontMetrics(small).horizontalAdvance("10⁻⁸⁸"));
    }
    ends_[0]->setObjectName(slider_->objectName() + ".from");
    ends_[1]->setObjectName(slider_->objectName() + ".to");
    ends_[1]->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* const line = new QHBoxLayout;
    line->setSpacing(2);
    line->addWidget(ends_[0]);
    line->addWidget(slider_, 1);
    line->addWidget(ends_[1]);
    return line;
}

/// Labels the slider's ends in the field's unit, so that they need none of their own.
void ParameterRow::showRange() {
    const Value value = address_.get(document_.scenario());
    const auto* const number = std::get_if<Quantity>(&value);
    for (const Edge edge : {Edge::Left, Edge::Right}) {
        QLabel* const label = ends_.at(edge == Edge::Left ? 0 : 1);
        label->setText(number != nullptr ? pretty(range().end(edge).unit == number->unit
                                                      ? range().end(edge).number
                                                      : number->withCgs(range().end(edge).cgs()).number)
                                         : QString());
        label->setVisible(number != nullptr);
    }
}

QWidget* ParameterRow::makeWords() {
    const Parameter& parameter = *address_.parameter;
    words_ = make<QComboBox>(".words");
    for (const Word& word : parameter.words) {
        words_->addItem(qt(word.label));
    }
    if (parameter.form == Form::Number) {
        words_->addItem(qt(parameter.numberLabel));
    }
    connect(words_, &QComboBox::activated, this, &ParameterRow::chooseWord);
    return words_;
}

QWidget* ParameterRow::makeTableButtons() {
    auto* const buttons = new QWidget;
    auto* const load = make<QToolButton>(".load");
    load->setText("Load…");
    clear_ = make<QToolButton>(".clear");
    clear_->setText("Clear");
    auto* const row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(3);
    row->addStretch();
    row->addWidget(clear_);
    row->addWidget(load);
    connect(load, &QToolButton::clicked, this, [this] { emit tableWanted(address_); });
    connect(clear_, &QToolButton::clicked, this, [this] { commit([this] { return emptyValue(); }); });
    return buttons;
}

void ParameterRow::chooseWord(int index) {
    const Scenario& scenario = document_.scenario();
    if (address_.section() == Section::Spectrum && index == static_cast<int>(SpectrumKind::Table) &&
        scenario.sources[address_.item].spectrum.table.empty()) {
        showValue(address_.get(scenario));
        emit tableWanted(addressOf(sectionKey(Section::Spectrum, address_.item) + ".table"));
    } else if (index < std::ssize(address_.parameter->words)) {
        commit([index] { return Choice{index}; });
    } else if (std::holds_alternative<Choice>(address_.get(scenario))) {
        commit([this] { return firstNumber(); });
    }
}

std::optional<Value> ParameterRow::startingValue() const {
    const Scenario& start = document_.startingPoint();
    const bool known = address_.existsIn(start) && address_.relevance(start).use != Use::Foreign;
    return known ? std::optional(address_.get(start)) : std::nullopt;
}

void ParameterRow::showReset() {
    const std::optional<Value> start = startingValue();
    reset_->setVisible(start && shown_ && start != shown_);
    reset_->setToolTip(start ? asTooltip("Back to " + qt(prettyValue(*address_.parameter, *start))) : QString());
}

/// Returns the number that replaces a word such as "never": the typical value, or else the middle of the usable range.
Quantity ParameterRow::firstNumber() const {
    const Parameter& parameter = *address_.parameter;
    if (parameter.typical > 0) {
        return {parameter.typical, parameter.unit};
    }
    // The last redshift starts as the one at which the run now ends.
    if (const Scenario& scenario = document_.scenario(); address_.section() == Section::Cosmology) {
        return {roundedToDigits(std::max(scenario.expansion().redshiftAt(scenario.duration()), 0.0), 3)};
    }
    const bool isTime = parameter.slider.scale == SliderScale::AlongDuration;
    return range().valueAt((1 + (isTime ? range().shareOf(document_.scenario().sources[address_.item].on) : 0)) / 2);
}

void ParameterRow::refresh() {
    const Scenario& scenario = document_.scenario();
    if (!address_.existsIn(scenario)) {
        return;
    }
    const Relevance relevance = address_.relevance(scenario);
    const Value value = address_.get(scenario);
    if (std::exchange(shownUse_, relevance.use) != relevance.use) {
        setVisible(relevance.use == Use::Applies || relevance.use == Use::Barred);
        setEnabled(relevance.use != Use::Barred);
        setToolTip(asTooltip(isEnabled() ? qt(address_.parameter->help) : "Not here: " + qt(relevance.reason) + "."));
    }
    if (shown_ != value) {
        showValue(value);
    }
    if (slider_ != nullptr && !slider_->isSliderDown()) { // The slider's range may follow the domain.
        const QSignalBlocker quiet(slider_);
        const auto* const number = std::get_if<Quantity>(&value);
        range().fit(*address_.parameter, scenario, number != nullptr ? std::optional(*number) : std::nullopt);
        showRange();
        if (number != nullptr && range().valueAt(static_cast<double>(slider_->value()) / sliderTicks) != *number) {
            slider_->setValue(static_cast<int>(std::lround(range().shareOf(*number) * sliderTicks)));
        }
    }
}

void ParameterRow::showValue(const Value& value) {
    const QString text = qt(prettyValue(*address_.parameter, value));
    shown_ = value;
    error_->hide();
    showReset();
    const auto* const choice = std::get_if<Choice>(&value);
    if (switch_ != nullptr) {
        switch_->setChecked(std::get<bool>(value));
    }
    if (clear_ != nullptr) {
        clear_->setVisible(value != emptyValue());
        clear_->setToolTip("Remove the " + text);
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
    }
}

void ParameterRow::commitText() {
    if (!field_->isModified() || !address_.existsIn(document_.scenario())) {
        return; // The text is rounded, and must not replace the value unasked.
    }
    const Value now = address_.get(document_.scenario());
    const auto* const shown = std::get_if<Quantity>(&now);
    commit([&] {
        return parseValue(address_, field_->text().toStdString(),
                          shown != nullptr ? shown->unit : address_.parameter->unit);
    });
}

void ParameterRow::commit(const std::function<Value()>& value, Merging merging) {
    try {
        const std::optional<QString> refusal = document_.setValue(address_, value(), merging);
        shown_.reset();
        refresh();
        if (refusal) {
            showError(*refusal);
        }
    } catch (const InputError& error) {
        showError(inPanelWords(error));
    }
}

void ParameterRow::showError(const QString& text) {
    error_->setText(text);
    error_->show();
}

bool ParameterRow::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Wheel) { // The wheel scrolls the panel.
        event->ignore();
        return true;
    }
    if (watched == slider_ && (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick)) {
        dragging_ = true;
        document_.beginGesture();
    } else if (watched == slider_ && type == QEvent::MouseButtonRelease) {
        dragging_ = false;
        QMetaObject::invokeMethod(&document_, &Document::endGesture,
                                  // The gesture ends after the slider has sent its last value.
                                  Qt::QueuedConnection);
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
        showValue(address_.get(document_.scenario()));
    } else if (watched == field_ && type == QEvent::ShortcutOverride && !field_->isModified()) {
        const auto* const key = static_cast<QKeyEvent*>(event); // With nothing typed, undo is the window's.
        return key->modifiers().testFlag(Qt::ControlModifier) && (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y);
    }
    return false;
}

} // namespace ionfront
