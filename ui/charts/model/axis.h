#pragma once

#include "core/base/scale.h"
#include "core/base/units.h"
#include "core/physics/expansion.h"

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
    /// The same in the unit of a quantity, which may be comoving.
    static AxisQuantity like(Quantity quantity, const QString& symbol, const QString& name);

    [[nodiscard]] QString text(double value, int digits = 3) const;

    bool operator==(const AxisQuantity&) const = default;
};

/// How an automatic range behaves from one run to the next.
enum class Holding : std::uint8_t {
    Grows,         ///< once the data no longer fit
    UntilRefitted, ///< colours, in which more must never look like less
    Never,
};

/// How well a range that was held suits the data.
enum class Fit : std::uint8_t { Good, Loose, Exceeded };

struct Axis {
    AxisQuantity measure;
    Interval range{0, 1}; ///< in cgs
    Scale scale = Scale::Linear;

    std::string id; ///< under which the view keeps its zoom and scale; plots that share it are linked
    std::optional<Interval> otherRange; ///< its automatic range on the other scale, if it can switch
    std::optional<Interval> whole;      ///< of x and t, which cannot be moved beyond it
    double linearWidth = 0;             ///< around zero on a signed scale; zero if the axis has none
    bool zoomed = false;                ///< the user has chosen the range
    Holding holding = Holding::Grows;
    Fit fit = Fit::Good;
    Expansion expansion; ///< of an axis of time, whose ticks then give the redshift too

    /// The position along the axis, from 0 to 1.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    [[nodiscard]] Interval between(Interval shares) const { return {valueAt(shares.from), valueAt(shares.to)}; }

    /// The power of ten that the ticks of a linear axis leave out, where their numbers would be long.
    [[nodiscard]] int powerLeftOut() const;

    /// With that power: "10¹⁸ cm⁻²".
    [[nodiscard]] QString unitText() const;
    [[nodiscard]] QString label() const;

    bool operator==(const Axis&) const = default;
};

/// "10⁻⁴"
QString powerText(int power);

} // namespace ionfront
