#pragma once

#include "core/analysis/plane.h"

#include <QString>

/// How the fields are named and scaled on screen.
namespace ionfront {

struct FieldName {
    QString title;
    QString symbol;
    Unit unit = Unit::None;
    QString unitSuffix;
    QString help;

    [[nodiscard]] QString unitText() const;
};

FieldName nameOf(Field field);

/// "x (kpc)"
QString axisLabel(const QString& symbol, Unit unit);

/// Logarithmic ranges in whole decades. They follow from the scenario and not from the results, so they hold still
/// while rows stream in.
using FieldRanges = std::array<Interval, fields.size()>;
FieldRanges rangesFor(const Scenario& scenario, const std::vector<float>& density);

/// The whole decades that hold a range of positive values.
Interval decadesAround(Interval values);

} // namespace ionfront
