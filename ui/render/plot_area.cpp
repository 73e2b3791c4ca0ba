#include "ui/render/plot_area.h"

#include "ui/charts/model/polyline.h"

#include <span>

namespace ionfront {

double PlotArea::pixelAlong(Side side, double value) const {
    const double share = std::clamp(axes.on(side).shareOf(value), -1e5, 1e5);
    return side == Side::Bottom ? inside.left() + share * inside.width() : inside.bottom() - share * inside.height();
}

Point PlotArea::pointAt(QPointF pixel, Side side) const {
    return {axes.x.valueAt((pixel.x() - inside.left()) / inside.width()),
            axes.on(side).valueAt((inside.bottom() - pixel.y()) / inside.height())};
}

QPolygonF PlotArea::samplesOf(const Curve& curve) const {
    constexpr double spacing = 5;
    constexpr qsizetype most = 1500;
    QPolygonF line;
    line.reserve(std::ssize(curve.points));
    for (const Point point : curve.hidden ? std::span<const Point>() : curve.points) {
        const QPointF pixel = pixelOf(point, curve.side);
        if (curve.look.stroke == Stroke::Stems) {
            line << QPointF(NAN, NAN) << QPointF(pixel.x(), inside.bottom());
        }
        line << pixel;
    }
    QPolygonF samples;
    if (curve.look.marksValues()) {
        std::ranges::copy_if(line, std::back_inserter(samples), [this](QPointF at) { return inside.contains(at); });
    }
    for (const QPolygonF& stretch : visibleStretches(line, inside)) {
        samples << pointsAlong(stretch, spacing);
    }
    QPolygonF few;
    for (qsizetype i = 0; i < samples.size(); i += 1 + samples.size() / most) {
        few << samples[i];
    }
    return few;
}

std::vector<QPolygonF> PlotArea::samplesOf(const Chart& chart) const {
    std::vector<QPolygonF> samples;
    std::ranges::transform(chart.curves, std::back_inserter(samples),
                           [this](const Curve& curve) { return samplesOf(curve); });
    return samples;
}

} // namespace ionfront
