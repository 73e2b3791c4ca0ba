#pragma once

#include "core/base/table.h"
#include "ui/charts/model/axis.h"
#include "ui/charts/model/colour_maps.h"
#include "ui/charts/model/theme.h"

#include <QImage>
#include <QStringList>

#include <cmath>
#include <functional>
#include <map>

/// A chart is a plot as a value, in cgs. The window, exported figures and a plot's CSV are all made from it, on any
/// thread.
namespace ionfront {

/// Dashes belong to the pinned run, and dots to exact solutions. Beads are dots so far apart that they hide nothing.
enum class Stroke : std::uint8_t { Solid, Thin, Dashed, Dotted, DashDot, Beads, Stems, Points };

/// Stems and points have a marker on each value. A line has one only, with its name, so that it cannot pass for data.
enum class Marker : std::uint8_t { None, Circle, Square, Triangle, Diamond, Cross };

enum class Fill : std::uint8_t { None, Tint, Solid };

/// The marker of a limit has an arrow, whose size does not depend on the axes.
enum class Arrow : std::uint8_t { None, Down, Up };

struct CurveStyle {
    Ink ink = Ink::Gas;
    Stroke stroke = Stroke::Solid;
    Marker marker = Marker::None;
    Fill fill = Fill::None;
    Arrow arrow = Arrow::None;

    /// Returns the style of the nth curve of a family.
    static CurveStyle nth(std::size_t n);

    [[nodiscard]] bool marksValues() const { return stroke == Stroke::Stems || stroke == Stroke::Points; }
    bool operator==(const CurveStyle&) const = default;
};

enum class Legend : std::uint8_t {
    Listed,
    Unlisted,
    Pinned, ///< All curves of the pinned run share one entry.
};

/// These are the keys of the legend's entries for the pinned run, and in a figure for the run that it is compared with.
inline constexpr const char* pinnedKey = "pinned";
inline constexpr const char* shownKey = "shown";

enum class Side : std::uint8_t { Bottom, Left, Right };

inline constexpr Point gap{NAN, NAN}; ///< This point breaks a curve.

/// Returns the points of a circle about the origin.
std::vector<Point> circleOf(double radius);

struct Curve {
    QString name; ///< CSV files call the curve by this name.
    std::vector<Point> points;
    CurveStyle look;
    Legend legend = Legend::Listed;
    Side side = Side::Left;
    QString ownLabel;             ///< The legend shows this in place of the name, unless it is empty.
    std::vector<Point> unstacked; ///< A layer has its own values here, since its points are the top of a stack.
    bool straight = false;        ///< The curve is straight between its points on linear axes, and so bends on others.
    bool hidden = false;
    QString credit; ///< The tracer names this paper for a measurement.

    [[nodiscard]] const QString& label() const { return ownLabel.isEmpty() ? name : ownLabel; }

    /// Returns the label up to its first comma, after which numbers may change. The view knows curves by this key.
    [[nodiscard]] QString key() const { return label().section(',', 0, 0); }

    [[nodiscard]] const std::vector<Point>& values() const { return unstacked.empty() ? points : unstacked; }
};

/// A label is a name that is written below the top of a bar, or on a part of a picture.
struct Label {
    Interval x; ///< The text must fit into this stretch.
    double top = 0;
    QStringList texts; ///< The first text that fits is shown.
};

/// A region is a stretch of the bottom axis that is named above the axes.
struct Region {
    Interval x;
    QStringList names; ///< The first name that fits is shown.
};

/// Marks the cursor's time by a line across the axes.
struct TimeCursor {
    Side side = Side::Bottom;
    double value = 0; ///< The line crosses the axis on that side at this value.
    QString text;
};

struct ChartAxes {
    Axis x, y;
    std::optional<Axis> right; ///< This is a raster's colour bar, or a second axis for curves.

    /// Returns the sides that have an axis.
    [[nodiscard]] std::vector<Side> sides() const;
    [[nodiscard]] const Axis& on(Side side) const {
        return side == Side::Bottom ? x : side == Side::Left ? y : right.value();
    }
    bool operator==(const ChartAxes&) const = default;
};

/// A raster colours the area of the axes, on the scale of the right axis if there is one. It is transparent where
/// nothing is computed.
struct Raster {
    Colours colours = Colours::Viridis;
    std::function<QImage(QSize pixels, const ChartAxes& axes)> image;
    std::function<double(Point at)> valueAt; ///< The value is NaN where the raster is transparent.
    bool hatched = false;                    ///< Hatching shows through the transparent parts.
    bool slow = false;                       ///< The image takes longer than a frame to colour.
};

/// Names the run and the pinned one by the values in which they differ, such as "flux 10⁵ cm⁻² s⁻¹".
struct RunNames {
    QString shown, pinned;
};

/// Says whether the results are those of the scenario as it stands.
enum class Freshness : std::uint8_t { Current, Preview, OutOfDate };

/// Links the places of the gas to an axis that measures something else, such as a wavelength.
struct PlaceLink {
    Interval places;
    Interval values; ///< The axis has these values at the two ends of the places.

    [[nodiscard]] double placeOf(double value) const { return places.at((value - values.from) / values.size()); }
    [[nodiscard]] double valueOf(double place) const { return values.at((place - places.from) / places.size()); }
};

struct Chart {
    QString title;
    QString comparison; ///< This follows the title: "÷ run with flux 10⁵ cm⁻² s⁻¹".
    QString sightLine;  ///< A figure has no scene, so it says where in a slice or a volume the plot lies: "y = 4 kpc".
    Axis x, y;
    std::optional<Axis> right;
    std::optional<Raster> raster;
    std::vector<Curve> curves;
    std::vector<Label> labels;
    std::vector<Region> regions;
    std::vector<QStringList> table; ///< A table takes the place of axes. Its first row and column are headings.
    std::optional<Interval> band;   ///< This range of the left axis is shaded.
    std::optional<PlaceLink> placeLink;
    std::optional<TimeCursor> cursor;
    QString caveat;  ///< This warns of what the numbers do not mean. It stands beneath the axes.
    QString caption; ///< This follows the caveat. A figure has the two only on request.
    QString notice;
    QString noticeIfEmpty; ///< This becomes the notice if no solid curve lies within the axes.
    RunNames runs;
    bool square = false;        ///< The x and y axes have one scale.
    bool wide = false;          ///< The plot is so long that it needs a row of its own.
    bool picture = false;       ///< The raster fills the plot, with a scale bar in place of axes.
    bool inPerspective = false; ///< The picture is of a cube, whose axes are not those of a plane.
    Freshness freshness = Freshness::Current;
    std::function<std::string()> csv; ///< This gives the CSV text where the curves are not the data.

    std::optional<QString> ownTitle;        ///< The user's title takes the place of the whole heading.
    std::map<QString, QString> legendNames; ///< The user has given these names to the entries of these keys.

    /// Returns false for a table, a picture, or a chart that is only a notice.
    [[nodiscard]] bool hasAxes() const { return !picture && !x.usualLabel().isEmpty(); }
    [[nodiscard]] bool hasAxisOn(Side side) const { return hasAxes() && (side != Side::Right || right); }
    [[nodiscard]] bool isStrip() const { return picture && !square; }
    [[nodiscard]] bool takesARow() const { return isStrip() || wide; }
    [[nodiscard]] ChartAxes axes() const { return {x, y, right}; }
    [[nodiscard]] Axis& axisOn(Side side) { return side == Side::Bottom ? x : side == Side::Left ? y : right.value(); }

    /// Returns the title with the unit of the colour bar, if there is one.
    [[nodiscard]] QString titleWithUnit() const;
    [[nodiscard]] QString usualHeading() const { return (titleWithUnit() + " " + comparison).trimmed(); }
    [[nodiscard]] QString heading() const { return ownTitle ? *ownTitle : usualHeading(); }

    [[nodiscard]] QString wholeCaption() const { return (caveat + " " + caption).trimmed(); }

    /// Returns whether a text of the user's leaves a colour bar in need of its label, for which a title usually serves.
    [[nodiscard]] bool labelsItsBar() const { return raster && right && (ownTitle || right->ownLabel); }

    /// Returns the user's name for a key of the legend, or else the usual one.
    [[nodiscard]] QString legendName(const QString& key, const QString& usual) const;

    /// Returns whether a solid curve has a point within the range of the left axis.
    [[nodiscard]] bool showsASolidCurve() const;

    /// Adds a curve, unless it has nothing to draw.
    void add(Curve curve);

    [[nodiscard]] std::string csvText() const;
};

struct LegendEntry {
    QString key;
    QString label;
    CurveStyle look;
    bool hidden = false;
};

/// A figure's legend names both compared runs, since it must stand alone, and leaves out the hidden curves.
enum class Medium : std::uint8_t { Window, Figure };

/// Returns one entry for each label, and one for all curves of the pinned run. The entries have the user's names, and
/// one whose name is empty is left out.
std::vector<LegendEntry> legendOf(const Chart& chart, Medium medium = Medium::Window);

} // namespace ionfront
