#include "ui/render/curve_set.h"

#include "ui/render/axes.h"

namespace ionfront {
namespace {

bool ascendsInX(const Curve& curve) {
    double last = -std::numeric_limits<double>::infinity();
    return std::ranges::all_of(
        curve.points, [&last](Point point) { return std::isnan(point.x) || std::exchange(last, point.x) <= point.x; });
}

bool lookAlike(const Curve& one, const Curve& other) {
    const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
    return one.look == other.look && one.side == other.side && one.hidden == other.hidden &&
           std::ranges::equal(one.points, other.points,
                              [same](Point a, Point b) { return same(a.x, b.x) && same(a.y, b.y); });
}

void setGraphData(QCPGraph& graph, const Curve& curve, const ChartAxes& axes) {
    QVector<QCPGraphData> data;
    data.reserve(std::ssize(curve.points));
    for (const Point point : curve.points) {
        if (!std::isnan(point.x)) {
            data.append({coordinateOf(axes.x, point.x), coordinateOf(axes.on(curve.side), point.y)});
        } else if (!data.isEmpty()) { // A gap needs a key too, or the graph could not search its data.
            data.append({data.back().key, NAN});
        }
    }
    graph.data()->set(data, !curve.look.marksValues());
}

void setCurveData(QCPCurve& target, const Curve& curve, const ChartAxes& axes) {
    QVector<QCPCurveData> data;
    data.reserve(std::ssize(curve.points));
    for (const Point point : curve.points) {
        data.append({static_cast<double>(data.size()), std::isnan(point.y) ? NAN : coordinateOf(axes.x, point.x),
                     coordinateOf(axes.on(curve.side), point.y)});
    }
    target.data()->set(data, true);
}

} // namespace

/// The fills come first, so that none hides another curve.
std::vector<CurveSet::Part> CurveSet::partsOf(const Chart& chart) {
    std::vector<Part> parts;
    for (std::size_t i = 0; i < chart.curves.size(); ++i) {
        const Curve& curve = chart.curves[i];
        if (curve.look.fill != Fill::None) {
            parts.push_back({Kind::Fill, i, curve.side});
        }
        const bool graph = curve.look.marksValues() || (!chart.raster && ascendsInX(curve));
        parts.push_back({graph ? Kind::Graph : Kind::Curve, i, curve.side});
    }
    std::ranges::stable_partition(parts, [](const Part& part) { return part.kind == Kind::Fill; });
    return parts;
}

void CurveSet::rebuild() {
    for (QCPAbstractPlottable* const old : std::exchange(plottables_, {})) {
        rect_.parentPlot()->removePlottable(old);
    }
    for (const Part& part : parts_) {
        QCPAxis* const x = rect_.axis(QCPAxis::atBottom);
        QCPAxis* const y = rect_.axis(part.side == Side::Right ? QCPAxis::atRight : QCPAxis::atLeft);
        if (part.kind == Kind::Curve) {
            plottables_.push_back(new ClippedCurve(x, y));
        } else {
            plottables_.push_back(new ClippedGraph(x, y));
        }
        plottables_.back()->setSelectable(QCP::stNone);
    }
}

Replot CurveSet::show(const Chart& chart, const Style& style) {
    if (shown_ && std::ranges::equal(*shown_, chart.curves, lookAlike)) {
        return Replot::Nothing;
    }
    shown_ = chart.curves;
    const std::vector<Part> parts = partsOf(chart);
    const Replot replot = std::exchange(parts_, parts) == parts ? Replot::WithinAxes : Replot::All;
    if (replot == Replot::All) {
        rebuild();
    }
    const ChartAxes axes = chart.axes();
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Curve& curve = chart.curves[parts[i].curve];
        CurvePens pens(curve.look, chart, style);
        plottables_[i]->setVisible(!curve.hidden);
        if (parts[i].kind == Kind::Curve) {
            auto& target = static_cast<ClippedCurve&>(*plottables_[i]);
            target.setPens(pens);
            setCurveData(target, curve, axes);
            continue;
        }
        auto& graph = static_cast<ClippedGraph&>(*plottables_[i]);
        if (parts[i].kind == Kind::Fill) {
            pens.line = Qt::NoPen;
        } else {
            pens.fill = Qt::NoBrush;
        }
        graph.setPens(pens);
        graph.setLineStyle(curve.look.stroke == Stroke::Stems ? QCPGraph::lsImpulse : QCPGraph::lsLine);
        graph.setScatterStyle(curve.look.marksValues() ? QCPScatterStyle::ssCustom : QCPScatterStyle::ssNone);
        setGraphData(graph, curve, axes);
    }
    return replot;
}

} // namespace ionfront
