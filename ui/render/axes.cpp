#include "ui/render/axes.h"

#include <qcustomplot.h>

namespace ionfront {
namespace {

/// QCustomPlot's own tickers lose the ends of a logarithmic axis, and know nothing of units.
class Ticker : public QCPAxisTicker {
public:
    Ticker(const Axis& axis, const std::vector<Tick>& ticks) {
        const QCPRange range(coordinateOf(axis, axis.range.from), coordinateOf(axis, axis.range.to));
        for (const Tick& tick : ticks) {
            (tick.label.isEmpty() ? small_ : large_)
                << std::clamp(coordinateOf(axis, tick.value), range.lower, range.upper);
            if (!tick.label.isEmpty()) {
                labels_ << tick.label;
            }
        }
    }

    void generate(const QCPRange& /*range*/, const QLocale& /*locale*/, QChar /*formatChar*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* tickLabels) override {
        ticks = large_;
        if (subTicks != nullptr) {
            *subTicks = small_;
        }
        if (tickLabels != nullptr) {
            *tickLabels = labels_;
        }
    }

private:
    QVector<double> large_, small_;
    QVector<QString> labels_;
};

} // namespace

double coordinateOf(const Axis& axis, double value) {
    const double finite = std::clamp(value, axis.scale == Scale::Logarithmic ? 1e-150 : -1e150, 1e150);
    return axis.scale == Scale::Signed ? std::asinh(finite / axis.linearWidth) : finite;
}

double valueOf(const Axis& axis, double coordinate) {
    return axis.scale == Scale::Signed ? axis.linearWidth * std::sinh(coordinate) : coordinate;
}

QSizeF axesSizeIn(const Chart& chart, QSizeF room) {
    return chart.square ? QSizeF(chart.x.range.size() / chart.y.range.size(), 1).scaled(room, Qt::KeepAspectRatio)
                        : room;
}

std::vector<Tick> ticksOn(const Axis& axis, Side side, QSizeF size, const Style& style) {
    if (side != Side::Bottom) {
        return ticksOf(axis, size.height() / (2.1 * style.line()));
    }
    const bool longNumbers = axis.ownLabel || axis.range.from < -999 * axis.measure.cgs;
    return ticksOf(axis, size.width() / style.line() / (axis.scale != Scale::Linear ? 5.5 : longNumbers ? 4 : 2.9));
}

std::optional<Side> sideOfCosmicTime(const Chart& chart) {
    return chart.x.givesRedshift()   ? std::optional(Side::Bottom)
           : chart.y.givesRedshift() ? std::optional(Side::Left)
                                     : std::nullopt;
}

std::vector<Tick> redshiftTicksOn(const Axis& time, Side side, QSizeF size, const Style& style, Medium medium) {
    const double span = time.redshiftAt(time.range.from) - time.redshiftAt(time.range.to);
    const double linesWide = (span > 4 ? 1.5 : span > 0.4 ? 2.1 : 3.2) + (medium == Medium::Window ? 1.3 : 0);
    const double room = (side == Side::Bottom ? size.width() / linesWide : size.height() / 1.3) / style.line();
    std::vector<Tick> ticks = redshiftTicksOf(time, std::min(room, 14.0));
    for (Tick& tick : ticks) {
        tick.label.prepend(medium == Medium::Window ? "z = " : "");
    }
    return ticks;
}

int heightOnTop(const Chart& chart, const Style& style, Medium medium) {
    if (sideOfCosmicTime(chart) == Side::Bottom) {
        return tickLength + (medium == Medium::Window ? 1 : 2) * style.line();
    }
    return chart.regions.empty() ? 0 : style.line() + 5;
}

void styleAxis(QCPAxis& target, const Style& style) {
    const QPen pen(style.theme.of(Ink::Faint), style.lineWidth / 2, Qt::SolidLine, Qt::SquareCap);
    target.setBasePen(pen);
    target.setTickPen(pen);
    target.setSubTickPen(pen);
    target.setTickLength(0, tickLength);
    target.setSubTickLength(0, tickLength / 2);
    target.setTickLabelFont(style.font);
    target.setLabelFont(style.font);
    target.setTickLabelColor(style.theme.of(Ink::Strong));
    target.setLabelColor(style.theme.of(Ink::Strong));
    const bool level = target.orientation() == Qt::Horizontal;
    target.setTickLabelPadding(level ? 2 : target.axisType() == QCPAxis::atRight ? 4 : 3);
    target.setLabelPadding(level ? -1 : 2);
    target.setPadding(3);
    target.setNumberFormat("g");
    target.grid()->setPen(QPen(style.theme.grid, style.lineWidth / 2));
    target.grid()->setZeroLinePen(Qt::NoPen);
}

void showAxis(QCPAxis& target, const Axis& axis, const std::vector<Tick>& ticks) {
    target.setScaleType(axis.scale == Scale::Logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    target.setRange(coordinateOf(axis, axis.range.from), coordinateOf(axis, axis.range.to));
    target.setTicker(QSharedPointer<Ticker>::create(axis, ticks));
}

} // namespace ionfront
