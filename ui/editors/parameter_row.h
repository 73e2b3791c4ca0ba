#pragma once

#include "core/parameters/address.h"
#include "ui/common/slider_range.h"
#include "ui/workbench/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLayout;
class QLineEdit;
class QSlider;
class QToolButton;

namespace ionfront {

enum class RowName : std::uint8_t {
    Short, ///< The short name suits a card that says whose parameter it is.
    Full,
};

/// Shows one parameter's controls, chosen by its form. A refusal is shown beneath them.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(Document& document, Address address, RowName name);

    ~ParameterRow() override;

    [[nodiscard]] const Address& address() const { return address_; }

    /// Shows the document's value. Text that is being typed stays, unless the value has changed.
    void refresh();

signals:
    void tableWanted(const ionfront::Address& address);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    template <class Control>
    Control* make(const QString& suffix);
    void addHeading(QGridLayout& grid, RowName name, int span);
    QWidget* makeField();
    QLayout* makeSlider();
    void showRange();
    [[nodiscard]] SliderRange& range() const { return document_.sliderRange(address_); }
    QWidget* makeWords();
    QWidget* makeTableButtons();
    [[nodiscard]] Value emptyValue() const { return unloaded(*address_.parameter).value(); }
    void chooseWord(int index);
    [[nodiscard]] std::optional<Value> startingValue() const;
    void showReset();
    void showValue(const Value& value);
    void commitText();
    void commit(const std::function<Value()>& value, Merging merging = Merging::Never);
    void showError(const QString& text);
    [[nodiscard]] Quantity firstNumber() const;

    Document& document_;
    Address address_;
    bool dragging_ = false;
    std::optional<Value> shown_;
    std::optional<Use> shownUse_;
    QLineEdit* field_ = nullptr;
    QSlider* slider_ = nullptr;
    std::array<QLabel*, 2> ends_{};
    QComboBox* words_ = nullptr;
    QCheckBox* switch_ = nullptr;
    QToolButton* clear_ = nullptr;
    QToolButton* reset_ = nullptr;
    QLabel* error_;
};

} // namespace ionfront
