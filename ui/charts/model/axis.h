#pragma once

#include "core/base/scale.h"
#include "core/base/units.h"
#include "core/physics/expansion.h"
#include "core/physics/hydrogen_lines.h"

#include <QString>

#include <vector>

namespace ionfront {

/// Describes what is measured along an axis.
struct AxisQuantity {
    QString symbol;
    QString unit;   ///< The unit is written as it is shown.
    QString column; ///< This is the heading in CSV, with the unit.
    double cgs = 1; ///< This is the size of one unit.

    /// A figure prints this in place of the symbol, unless it is empty. It may have subscripts, as in "x_{HI}".
    QString paperSymbol;

    /// Returns a quantity in a fixed unit. `name` is its symbol in plain letters, for CSV.
    static AxisQuantity in(Unit unit, const QString& symbol, const QString& name);
    /// Returns a quantity in the unit of a scenario's value, which may be comoving.
    static AxisQuantity like(Quantity quantity, const QString& symbol, const QString& name);

    /// Returns the same quantity with a symbol for figures.
    [[nodiscard]] AxisQuantity printedAs(const QString& printed) const;

    [[nodiscard]] QString text(double value, int digits = 3) const;

    bool operator==(const AxisQuantity&) const = default;
};

/// Says how an automatic range behaves from one run to the next.
enum class Holding : std::uint8_t {
    Grows,         ///< The range grows once the data no longer fit.
    UntilRefitted, ///< The range stays, as colours must if more is never to look like less.
    NotYet, ///< The range is a guess until the run is complete. It gives way to a held one, and is not held itself.
    Never,
};

/// Says how well a range that was held suits the data.
enum class Fit : std::uint8_t { Good, Loose, Exceeded };

/// A run is a stretch of a label that is written on one level.
struct TextRun {
    QString text;
    bool subscript = false;
};

struct Axis {
    AxisQuantity measure;
    Interval range{0, 1}; ///< The range is in cgs.
    Scale scale = Scale::Linear;

    std::string id; ///< The view keeps the zoom and the scale under this id. Plots that share it are linked.
    std::optional<Interval> otherRange; ///< An axis that can switch its scale has this range on the other one.
    std::optional<Interval> whole;      ///< The axes of x and t cannot be moved beyond this.
    double linearWidth = 0;             ///< A signed scale is linear within this distance of zero. Other axes have 0.
    bool zoomed = false;                ///< The user has chosen the range.
    Holding holding = Holding::Grows;
    Fit fit = Fit::Good;
    Expansion expansion;      ///< An axis of time in expanding space gives the redshift too.
    bool ofRadioLine = false; ///< So does an axis of the frequency, in MHz, at which the 21 cm line is seen.

    /// On a colour bar of neutral gas, the usual colours turn from pink to grey within these values.
    std::optional<Interval> turn;

    std::optional<QString> ownLabel; ///< The user has given the axis this label.

    /// Returns the position of a value along the axis, from 0 to 1.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    [[nodiscard]] Interval between(Interval shares) const { return {valueAt(shares.from), valueAt(shares.to)}; }

    [[nodiscard]] bool givesRedshift() const { return ofRadioLine || expansion.expands(); }

    /// These turn a value of such an axis into its redshift, and back.
    [[nodiscard]] double redshiftAt(double value) const {
        return ofRadioLine ? redshiftOfRadioLine(value) : expansion.redshiftAt(value);
    }
    [[nodiscard]] double valueAtRedshift(double redshift) const {
        return ofRadioLine ? radioFrequencyAt(redshift) : expansion.timeOf(redshift);
    }

    /// Returns the power of ten that the ticks of a linear axis leave out, where their numbers would be long.
    /// Under a label of the user's they leave out nothing, since it would not say so.
    [[nodiscard]] int powerLeftOut() const;

    /// Returns the unit with the power that the ticks leave out, such as "10¹⁸ cm⁻²".
    [[nodiscard]] QString unitText() const;
    [[nodiscard]] QString usualLabel() const;
    [[nodiscard]] QString label() const { return ownLabel ? *ownLabel : usualLabel(); }

    /// Returns the label as a figure prints it. A label of the user's is one run, and is never read as markup.
    [[nodiscard]] std::vector<TextRun> paperLabel() const;

    bool operator==(const Axis&) const = default;
};

/// Returns a power of ten as text, such as "10⁻⁴".
QString powerText(int power);

} // namespace ionfront
