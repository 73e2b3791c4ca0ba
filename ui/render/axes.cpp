#include "ui/render/axes.h"

#include "ui/charts/model/ticks.h"

#include <qcustomplot.h>

namespace ionfront {
namespace {

/// QCustomPlot's own tickers lose the ends of a logarithmic axis, and know nothing of units.
class Ticker : public QCPAxisTicker {
public:
    Ticker(const Axis& axis, double room, Qt::Orientation orientation) {
        const QCPRange range(coordinateOf(axis, axis.range.from), coordinateOf(axis, axis.range.to));
        for (const Tick& tick : ticksOf(axis, room)) {
            (tick.label.isEmpty() ? small_ : large_)
                << std::clamp(coordinateOf(axis, tick.value), range.lower, range.upper);
            if (!tick.label.isEmpty()) {
                // An empty line on top keeps the first of two lines level with the tick.
                labels_ << (orientation == Qt::Vertical && tick.label.contains('\n') ? "\n" : "") + tick.label;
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

void showAxis(QCPAxis& target, const Axis& axis, double room) {
    target.setScaleType(axis.scale == Scale::Logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    target.setRange(coordinateOf(axis, axis.range.from), coordinateOf(axis, axis.range.to));
    target.setTicker(QSharedPointer<Ticker>::create(axis, room, target.orientation()));
}

} // namespace ionfront
