#pragma once

#include "core/base/table.h"
#include "ui/charts/model/axis.h"
#include "ui/charts/model/colour_maps.h"
#include "ui/charts/model/theme.h"

#include <QImage>
#include <QStringList>

#include <cmath>
#include <functional>

/// A plot as a value, in cgs. The window, exported figures and a plot's CSV are all made from it, on any thread.
namespace ionfront {

/// Dashes belong to the pinned run, and dots to exact solutions.
enum class Stroke : std::uint8_t { Solid, Thin, Dashed, Dotted, DashDot, Stems, Points };

/// Stems and points have a marker on each value. A line has one only, with its name, so that it cannot pass for data.
enum class Marker : std::uint8_t { None, Circle, Square, Triangle, Diamond, Cross };

enum class Fill : std::uint8_t { None, Tint, Solid };

struct CurveStyle {
    Ink ink = Ink::Gas;
    Stroke stroke = Stroke::Solid;
    Marker marker = Marker::None;
    Fill fill = Fill::None;

    /// The nth of a family of curves.
    static CurveStyle nth(std::size_t n);

    [[nodiscard]] bool marksValues() const { return stroke == Stroke::Stems || stroke == Stroke::Points; }
    bool operator==(const CurveStyle&) const = default;
};

enum class Legend : std::uint8_t {
    Listed,
    Unlisted,
    Pinned, ///< all such curves share one entry
};

inline constexpr const char* pinnedKey = "pinned";

enum class Side : std::uint8_t { Bottom, Left, Right };

inline constexpr Point gap{NAN, NAN}; ///< breaks a curve

/// About the origin.
std::vector<Point> circleOf(double radius);

struct Curve {
    QString name; ///< in CSV
    std::vector<Point> points;
    CurveStyle look;
    Legend legend = Legend::Listed;
    Side side = Side::Left;
    QString ownLabel;             ///< in the legend, if that is not the name
    std::vector<Point> unstacked; ///< the values of a layer, whose points are the top of a stack
    bool straight = false;        ///< between its points on linear axes, and so bent on others
    bool hidden = false;
    QString credit; ///< of a measurement, for the tracer

    [[nodiscard]] const QString& label() const { return ownLabel.isEmpty() ? name : ownLabel; }

    /// The label up to a comma, after which numbers may change. The view hides curves by it.
    [[nodiscard]] QString key() const { return label().section(',', 0, 0); }

    [[nodiscard]] const std::vector<Point>& values() const { return unstacked.empty() ? points : unstacked; }
};

/// A name that is written below the top of a bar, or on a part of a picture.
struct Label {
    Interval x; ///< the room that it has
    double top = 0;
    QStringList texts; ///< the first that fits is shown
};

struct ChartAxes {
    Axis x, y;
    std::optional<Axis> right; ///< a raster's colour bar, or a second axis for curves

    /// Those that there are.
    [[nodiscard]] std::vector<Side> sides() const;
    [[nodiscard]] const Axis& on(Side side) const {
        return side == Side::Bottom ? x : side == Side::Left ? y : right.value();
    }
    bool operator==(const ChartAxes&) const = default;
};

/// Colours over the axes, on the scale of the right axis if there is one. It is transparent where nothing is computed.
struct Raster {
    Colours colours = Colours::Viridis;
    std::function<QImage(QSize pixels, const ChartAxes& axes)> image;
    std::function<double(Point at)> valueAt; ///< not a number where it is transparent
    bool hatched = false;                    ///< beneath what is transparent
    bool slow = false;                       ///< its image takes longer than a frame
};

/// The values in which the run and the pinned one differ: "flux 10⁵ cm⁻² s⁻¹".
struct RunNames {
    QString shown, pinned;
};

/// Whether the results are those of the scenario as it stands.
enum class Freshness : std::uint8_t { Current, Preview, OutOfDate };

/// The places of the gas along an axis that measures something else.
struct PlaceLink {
    Interval places;
    Interval values; ///< at the two ends of those

    [[nodiscard]] double placeOf(double value) const { return places.at((value - values.from) / values.size()); }
    [[nodiscard]] double valueOf(double place) const { return values.at((place - places.from) / places.size()); }
};

struct Chart {
    QString title;
    QString comparison; ///< what follows the title and its unit: "÷ run with flux 10⁵ cm⁻² s⁻¹"
    QString sightLine;  ///< where in a slice the plot lies, for a figure, which has no scene to show it: "y = 4 kpc"
    Axis x, y;
    std::optional<Axis> right;
    std::optional<Raster> raster;
    std::vector<Curve> curves;
    std::vector<Label> labels;
    std::vector<QStringList> table; ///< instead of axes; the first row and column are headings
    std::optional<Interval> band;   ///< of the left axis, shaded
    std::optional<PlaceLink> placeLink;
    QString caption; ///< in small type beneath the axes
    QString notice;
    QString noticeIfEmpty; ///< becomes the notice if no solid curve lies within the axes
    RunNames runs;
    bool square = false;  ///< x and y have one scale
    bool picture = false; ///< its raster fills the plot, with a scale bar in place of axes
    Freshness freshness = Freshness::Current;
    std::function<std::string()> csv; ///< where the curves are not the data

    /// A table, a picture, or only a notice, has none.
    [[nodiscard]] bool hasAxes() const { return !picture && !x.label().isEmpty(); }
    [[nodiscard]] bool isStrip() const { return picture && !square; }
    [[nodiscard]] ChartAxes axes() const { return {x, y, right}; }
    [[nodiscard]] Axis& axisOn(Side side) { return side == Side::Bottom ? x : side == Side::Left ? y : right.value(); }

    /// The title with a colour bar's unit, and that with the comparison.
    [[nodiscard]] QString titleWithUnit() const;
    [[nodiscard]] QString heading() const { return (titleWithUnit() + " " + comparison).trimmed(); }

    /// Leaves out a curve with nothing to draw.
    void add(Curve curve);

    [[nodiscard]] std::string csvText() const;
};

struct LegendEntry {
    QString key; ///< empty if it hides nothing
    QString label;
    CurveStyle look;
    bool hidden = false;
};

/// A figure's legend names both compared runs, since it must stand alone, and leaves out the hidden curves.
enum class Medium : std::uint8_t { Window, Figure };

/// One entry for each label, and one for all curves of the pinned run.
std::vector<LegendEntry> legendOf(const Chart& chart, Medium medium = Medium::Window);

} // namespace ionfront
