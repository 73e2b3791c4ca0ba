#pragma once

#include "core/base/table.h"
#include "ui/charts/axis.h"
#include "ui/charts/colour_maps.h"
#include "ui/charts/theme.h"

#include <QImage>
#include <QStringList>

#include <cmath>
#include <functional>

/// A plot as a value, in cgs. The window, exported figures and a plot's CSV are all made from it, on any thread.
namespace ionfront {

/// Dashes belong to the pinned run, and dots to exact solutions.
enum class Stroke : std::uint8_t { Solid, Thin, Dashed, Dotted, DashDot, Stems, Points };

/// Spaced along a curve, so that curves differ by more than colour.
enum class Marker : std::uint8_t { None, Circle, Square, Triangle, Diamond, Cross };

enum class Fill : std::uint8_t { None, Tint, Solid };

struct CurveStyle {
    Ink ink = Ink::Gas;
    Stroke stroke = Stroke::Solid;
    Marker marker = Marker::None;
    Fill fill = Fill::None;

    /// The nth of a family of curves.
    static CurveStyle nth(std::size_t n) {
        return {static_cast<Ink>(n % 6), Stroke::Solid, static_cast<Marker>((n + n / 6) % 6)};
    }
};

enum class Legend : std::uint8_t {
    Listed,
    Unlisted,
    Pinned, ///< all such curves share one entry
};

enum class Side : std::uint8_t { Bottom, Left, Right };

inline constexpr Point gap{NAN, NAN}; ///< breaks a curve

struct Curve {
    QString name;
    std::vector<Point> points;
    CurveStyle look;
    Legend legend = Legend::Listed;
    Side side = Side::Left;
};

struct Label {
    Interval x; ///< the room that it has
    double top = 0;
    QStringList texts; ///< the first that fits is shown
};

/// Colours over the axes, on the scale of the right axis. It is transparent where nothing is computed.
struct Raster {
    Colours colours = Colours::Viridis;
    std::function<QImage(QSize pixels, const Axis& bar)> image;
    bool hatched = false; ///< beneath what is transparent
};

struct Chart {
    QString title;
    Axis x, y;
    std::optional<Axis> right; ///< a raster's colour bar, or a second axis for curves
    std::optional<Raster> raster;
    std::vector<Curve> curves;
    std::vector<Label> labels;
    std::vector<QStringList> table; ///< instead of axes; the first row and column are headings
    QString notice;
    bool square = false;
    bool preview = false;
    std::function<std::string()> csv; ///< where the curves are not the data

    /// The title, with a colour bar's unit.
    [[nodiscard]] QString heading() const;

    /// Leaves out a curve with nothing to draw.
    void add(Curve curve);

    /// Over the finite values on the left axis; for a logarithmic one, the positive ones.
    [[nodiscard]] std::optional<Interval> valueRange() const;

    /// Fits the left axis to the curves: from zero, or in at most so many whole decades.
    void fitLinear(const AxisQuantity& measure);
    void fitDecades(const AxisQuantity& measure, int mostDecades);

    [[nodiscard]] std::string csvText() const;
};

} // namespace ionfront
