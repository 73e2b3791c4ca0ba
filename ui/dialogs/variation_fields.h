#pragma once

#include "core/analysis/runs/sweep.h"
#include "ui/workbench/document.h"

#include <QObject>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace ionfront {

/// Adds the rows of a form in which one parameter of a sweep and its values are chosen.
class VariationFields : public QObject {
    Q_OBJECT

public:
    /// The second parameter may be left out, and then takes one row. So may the first, if it is for a web page's
    /// slider.
    enum class Place : std::uint8_t { First, FirstSlider, Second };

    VariationFields(const Document& document, QFormLayout& form, Place place, QObject* parent);

    /// Returns the variation as --vary takes it, or nothing if it is left out.
    [[nodiscard]] std::optional<std::string> text() const;

signals:
    void edited();

private:
    void listParameters();
    void suggestRange();
    void showRows();

    const Document& document_;
    QFormLayout& form_;
    Place place_;
    QComboBox* parameter_;
    QLineEdit* from_;
    QLineEdit* to_;
    QLineEdit* count_;
    QCheckBox* logarithmic_;
    QLineEdit* list_;
};

/// Returns the sweep that the fields ask for. Throws InputError.
Sweep sweepOf(const std::vector<VariationFields*>& variations, const Scenario& scenario);

} // namespace ionfront
