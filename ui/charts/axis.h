#pragma once

#include "core/base/scale.h"
#include "core/base/units.h"

#include <QString>

namespace ionfront {

/// What is measured along an axis.
struct AxisQuantity {
    QString symbol;
    QString unit;   ///< as shown
    QString column; ///< its name in CSV, with the unit
    double cgs = 1; ///< of one unit

    /// `name` is the symbol in plain letters.
    static AxisQuantity in(Unit unit, const QString& symbol, const QString& name);

    [[nodiscard]] QString text(double value) const;

    bool operator==(const AxisQuantity&) const = default;
};

struct Tick {
    double value = 0;
    QString label; ///< empty for a small tick
};

struct Axis {
    AxisQuantity measure;
    Interval range{0, 1}; ///< in cgs
    Scale scale = Scale::Linear;

    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;

    /// With the power of ten that the ticks leave out: "10¹⁸ cm⁻²".
    [[nodiscard]] QString unitText() const;
    [[nodiscard]] QString label() const;

    /// With no more labels than there is room for.
    [[nodiscard]] std::vector<Tick> ticks(double room) const;

    bool operator==(const Axis&) const = default;
};

} // namespace ionfront
