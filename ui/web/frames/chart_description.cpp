#include "ui/web/frames/chart_description.h"

#include "core/scenario/geometry.h"
#include "ui/classroom/named_numbers.h"
#include "ui/common/wording.h"
#include "ui/plots/place_marker.h"

namespace ionfront {
namespace {

QString spanText(const Axis& axis) {
    return axis.measure.symbol + " from " + axis.measure.text(axis.range.from) + " to " +
           axis.measure.text(axis.range.to);
}

/// Returns a curve's first, middle and last values, or nothing if it lies beside the axes.
QString courseOf(const Curve& curve, const Chart& chart) {
    std::vector<Point> points = curve.values();
    std::erase_if(points,
                  [&chart](Point point) { return !std::isfinite(point.y) || !chart.x.range.contains(point.x); });
    if (points.empty()) {
        return {};
    }
    const AxisQuantity measure = chart.axes().on(curve.side).measure;
    QStringList values;
    for (const Point point : {points.front(), points[points.size() / 2], points.back()}) {
        values << measure.text(point.y) + " at " + chart.x.measure.text(point.x);
    }
    values.removeDuplicates();
    return "The curve “" + chart.legendName(curve.key(), curve.label()) + "”" +
           (curve.legend == Legend::Pinned ? " of the pinned run" : "") + " has " + values.join(", ");
}

QStringList sentencesOnAxes(const Chart& chart) {
    constexpr qsizetype mostSentences = 8;
    QStringList sentences{"Across: " + spanText(chart.x), "Up: " + spanText(chart.y)};
    if (chart.right) {
        sentences << (chart.raster ? "Colours: " : "On the right: ") + spanText(*chart.right);
    }
    for (const Curve& curve : chart.curves) {
        if (!curve.hidden && curve.credit.isEmpty() && !chart.square && sentences.size() < mostSentences) {
            sentences << courseOf(curve, chart);
        }
    }
    return sentences;
}

QString sentenceOnLabels(const Chart& chart) {
    QStringList parts;
    for (const Label& label : chart.labels) {
        // A single letter names an axis of the cube.
        if (label.x.size() > 0 && label.texts.value(0).size() > 1) {
            parts << label.texts.front() + (chart.isStrip() ? " around " + chart.x.measure.text(label.x.middle()) : "");
        }
    }
    return parts.isEmpty() ? QString() : "It shows " + parts.join(", ");
}

} // namespace

QString descriptionOf(const Chart& chart) {
    QStringList sentences{chart.heading(), chart.notice, sentenceOnLabels(chart)};
    if (chart.hasAxes()) {
        sentences << sentencesOnAxes(chart);
    }
    for (const QStringList& row : chart.table) {
        sentences << row.join(", ");
    }
    sentences.removeAll(QString());
    return sentences.join(". ") + '.';
}

QString descriptionOf(const Chart& chart, const PlotInputs& inputs, const PlotChoice& plot) {
    QString description = descriptionOf(chart);
    if (!chart.picture || !inputs.run.hasRow(inputs.cursorRow())) {
        return description;
    }
    if (geometryOf(inputs.scenario()).isLine()) {
        const std::optional<double> front = numberNamed("front_now").of(inputs);
        return front ? description + " The front is at " + qt(inputs.scenario().lengthText(*front)) + '.' : description;
    }
    const std::optional<double> share =
        numberNamed(showsThePlane(inputs, plot) ? "ionised_area_now" : "ionised_volume_now").of(inputs);
    return share ? description + " Its ionised share is " + pretty(*share, 2) + '.' : description;
}

} // namespace ionfront
