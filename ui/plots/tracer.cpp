#include "ui/plots/tracer.h"

#include "ui/render/curve_pens.h"
#include "ui/render/legend_plan.h"
#include "ui/render/text_width.h"

#include <QFontMetricsF>

namespace ionfront {
namespace {

struct Nearest {
    double distance = std::numeric_limits<double>::infinity();
    const Curve* curve = nullptr;
    QPointF at;
    Point value;
};

/// Looks for a point of the curve that is nearer than `nearest`. Only computed points count, unless the curve is given
/// by its corners alone.
void search(Nearest& nearest, const Curve& curve, QPointF pointer, const PlotArea& area) {
    const QRectF inside = area.inside.adjusted(-1, -1, 1, 1);
    const auto consider = [&](QPointF at, Point value) {
        const double up = curve.look.stroke == Stroke::Stems ? 0.1 : 1; // Anywhere along a stem means its top.
        if (const double distance = std::hypot(at.x() - pointer.x(), up * (at.y() - pointer.y()));
            distance < nearest.distance && inside.contains(at)) {
            nearest = {distance, &curve, at, value};
        }
    };
    QPointF last(NAN, NAN);
    for (std::size_t i = 0; i < curve.points.size(); ++i) {
        const QPointF at = area.pixelOf(curve.points[i], curve.side);
        if (!std::isnan(at.y())) {
            consider(at, curve.values()[i]);
        }
        const QPointF step = at - last;
        if (i > 0 && !curve.look.marksValues() && curve.unstacked.empty() &&
            std::abs(step.x()) > area.inside.width() / 20 && !std::isnan(step.y())) {
            const QPointF between = last + step * std::clamp((pointer.x() - last.x()) / step.x(), 0.0, 1.0);
            consider(between, {area.pointAt(between).x,
                               step.y() == 0 ? curve.points[i].y : area.pointAt(between, curve.side).y});
        }
        last = at;
    }
}

/// Returns "symbol = value", with enough digits to tell places apart at this zoom.
QString valueText(const Axis& axis, double value) {
    const double fineness = axis.whole || axis.scale == Scale::Linear ? std::abs(value) / axis.range.size() : 0;
    return axis.measure.symbol + " = " +
           axis.measure.text(value, 3 + static_cast<int>(std::log10(std::max(3 * fineness, 1.0))));
}

/// Returns a box at one of the pointer's corners that lies inside the axes and covers no curve, if there is one.
std::optional<QRectF> clearBoxBeside(QPointF pointer, QSizeF size, const Chart& chart, const PlotArea& area,
                                     const Style& style) {
    const std::vector<QPolygonF> samples = area.samplesOf(chart);
    const QPointF reach(style.line() + size.width() / 2, (style.line() + size.height()) / 2);
    for (const QPointF way : {QPointF(1, -1), {1, 1}, {-1, -1}, {-1, 1}}) {
        QRectF box({}, size);
        box.moveCenter(pointer + QPointF(way.x() * reach.x(), way.y() * reach.y()));
        if (area.inside.contains(box) && pointsIn(box.adjusted(-3, -3, 3, 3), samples) == 0) {
            return box;
        }
    }
    return std::nullopt;
}

/// Returns the texts side by side, in as few lines of this width as they fill.
QString inFewLines(const QStringList& texts, const QFont& font, double width) {
    QStringList lines;
    for (const QString& text : texts) {
        if (!lines.isEmpty() && textWidth(lines.back() + ",  " + text, font) <= width) {
            lines.back() += ",  " + text;
        } else {
            lines << text;
        }
    }
    return lines.join('\n');
}

} // namespace

std::optional<Trace> traceAt(QPointF pointer, const Chart& chart, const PlotArea& area) {
    constexpr double reachOnMap = 6;
    if (chart.picture || chart.freshness != Freshness::Current) { // It must not quote a coarse grid or an old scenario.
        return std::nullopt;
    }
    Nearest nearest;
    for (const Curve& curve : chart.curves) {
        if (!curve.hidden) {
            search(nearest, curve, pointer, area);
        }
    }
    Trace trace{pointer};
    Point value = area.pointAt(pointer);
    Side side = Side::Left;
    if (nearest.curve != nullptr && (!chart.raster || nearest.distance < reachOnMap)) {
        const Curve& curve = *nearest.curve;
        trace = {nearest.at, curve.look};
        value = nearest.value;
        side = curve.side;
        if (!curve.credit.isEmpty()) {
            trace.lines << curve.credit;
        } else if (curve.legend == Legend::Pinned) {
            trace.lines << chart.legendName(curve.key(), curve.key()) + ", " + chart.runs.pinned;
        } else if (curve.legend == Legend::Listed || chart.curves.size() > 1) {
            trace.lines << chart.legendName(curve.key(), curve.key());
        }
    } else if (!chart.raster) {
        return std::nullopt;
    }
    if (chart.raster) {
        const double colour = chart.raster->valueAt(value);
        if (std::isnan(colour)) {
            return std::nullopt;
        }
        trace.lines << valueText(*chart.right, colour);
    }
    trace.lines << valueText(area.axes.on(side), value.y) << valueText(chart.x, value.x);
    trace.lines.removeAll(QString());
    return trace;
}

Marks marksOf(const Trace& trace, QPointF pointer, const Chart& chart, const PlotArea& area, const Style& style) {
    const Theme& theme = style.theme;
    const QMargins padding(4, 1, 4, 1);
    const auto sizeOf = [&](const QString& lines) {
        return QFontMetricsF(style.smallFont()).size(0, lines).grownBy(padding);
    };
    QString text = trace.lines.join('\n');
    std::optional<QRectF> box = chart.raster ? std::nullopt : clearBoxBeside(pointer, sizeOf(text), chart, area, style);
    if (!box) {
        text = inFewLines(trace.lines, style.smallFont(), area.bounds.width() - 12);
        box = QRectF({}, sizeOf(text));
        box->moveCenter(area.inside.center());
        box->moveLeft(std::max(std::min(box->left(), area.bounds.right() - box->width() - 2), 1.0));
        box->moveBottom(std::min(area.bounds.bottom() - 1, area.inside.bottom() + 2.4 * style.line()));
    }

    const QColor ink = trace.look ? CurvePens(*trace.look, chart, style).line.color() : theme.of(Ink::OnMap);
    return {TracerMark{trace.at, 4.5 * style.lineWidth,
                       QPen(chart.raster ? Qt::black : theme.paper, 0.7 * style.lineWidth), ink},
            TextMark{.text = text,
                     .at = box->topLeft(),
                     .anchor = Qt::AlignLeft | Qt::AlignTop,
                     .font = style.smallFont(),
                     .colour = theme.of(Ink::Strong),
                     .background = theme.paper,
                     .border = QPen(theme.of(Ink::Faint), 1),
                     .padding = padding}};
}

} // namespace ionfront
