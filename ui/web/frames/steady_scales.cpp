#include "ui/web/frames/steady_scales.h"

#include "ui/common/wording.h"

#include <QPainter>

namespace ionfront {
namespace {

/// Returns the key under which an axis is held. Axes share a range only if they show one quantity on one scale.
QString keyOfAxis(const std::string& plot, Side side, const Axis& axis) {
    return QString("%1 %2 %3 ").arg(qt(plot)).arg(static_cast<int>(side)).arg(static_cast<int>(axis.scale)) +
           axis.measure.symbol;
}

/// Returns the factor that takes values from one axis to another. A comoving unit has another size at each redshift,
/// and the numbers on the axis are to stay. A picture has no numbers, and its unit follows the time.
double factorBetween(const Axis& from, const Axis& to, const Chart& chart) {
    return from.measure.unit == to.measure.unit && !chart.picture ? to.measure.cgs / from.measure.cgs : 1;
}

/// Returns a raster that is hatched outside its own axes. A map would otherwise spread its last cells over them.
Raster confinedTo(const ChartAxes& own, Raster raster) {
    raster.hatched = true;
    raster.image = [own, whole = raster.image](QSize pixels, const ChartAxes& axes) {
        const auto pixelOf = [&](double x, double y) {
            return QPointF(axes.x.shareOf(x) * pixels.width(), (1 - axes.y.shareOf(y)) * pixels.height());
        };
        QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setClipRect(
            QRectF(pixelOf(own.x.range.from, own.y.range.to), pixelOf(own.x.range.to, own.y.range.from)));
        painter.drawImage(image.rect(), whole(pixels, axes));
        painter.end();
        return image;
    };
    return raster;
}

bool isWider(const Axis& steady, const Axis& own) {
    return steady.range.size() > (1 + 1e-6) * own.range.size();
}

} // namespace

void SteadyScales::include(const std::string& plot, const Chart& chart) {
    const ChartAxes axes = chart.axes();
    const bool hasData = chart.raster || !chart.curves.empty();
    for (const Side side : axes.sides()) {
        const Axis& axis = axes.on(side);
        Held& held = axes_.try_emplace(keyOfAxis(plot, side, axis), Held{axis, hasData}).first->second;
        if (hasData && !held.hasData) {
            held = {axis, hasData};
        } else if (hasData) {
            held.axis.range = held.axis.range.joinedWith(axis.range.scaled(factorBetween(axis, held.axis, chart)));
            if (axis.turn && held.axis.turn && axis.turn->from < held.axis.turn->from) {
                held.axis.turn = axis.turn; // Neutral gas is then grey in every run.
            }
        }
    }
}

void SteadyScales::applyTo(const std::string& plot, Chart& chart) const {
    const ChartAxes own = chart.axes();
    for (const Side side : own.sides()) {
        Axis& axis = chart.axisOn(side);
        if (const auto found = axes_.find(keyOfAxis(plot, side, axis)); found != axes_.end()) {
            const Axis& held = found->second.axis;
            axis.range = held.range.scaled(factorBetween(held, axis, chart));
            axis.measure = axis.measure.unit == held.measure.unit ? axis.measure : held.measure;
            axis.turn = held.turn;
            axis.linearWidth = held.linearWidth;
        }
    }
    if (chart.raster && !chart.picture && (isWider(chart.x, own.x) || isWider(chart.y, own.y))) {
        chart.raster = confinedTo(own, *chart.raster);
    }
    if (chart.notice == chart.noticeIfEmpty && chart.showsASolidCurve()) {
        chart.notice.clear();
    }
}

} // namespace ionfront
