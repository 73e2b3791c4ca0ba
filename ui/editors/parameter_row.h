#pragma once

#include "core/scenario/address.h"
#include "ui/document/document.h"
#include "ui/editors/slider_range.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QSlider;
class QToolButton;

namespace ionfront {

/// One parameter's controls, chosen by its form. A refusal is shown beneath them.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(Document& document, Address address);

    void refresh();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    template <class Control>
    Control* make(const QString& suffix);
    void addField(QGridLayout& grid, int line);
    void addSlider(QGridLayout& grid, int line);
    void addWords(QGridLayout& grid);
    void showValue(const Value& value);
    void commitText();
    void commit(const std::function<Value()>& value);
    void showError(const QString& text);
    [[nodiscard]] Quantity firstNumber() const;

    Document& document_;
    Address address_;
    SliderRange range_;
    QLineEdit* field_ = nullptr;
    QSlider* slider_ = nullptr;
    QComboBox* words_ = nullptr;
    QCheckBox* switch_ = nullptr;
    QToolButton* clear_ = nullptr;
    QLabel* error_;
};

} // namespace ionfront
