#include "ui/plots/plot.h"

#include "ui/plots/theme.h"
#include "ui/plots/tickers.h"

#include <qcustomplot.h>

namespace ionfront {
namespace {

constexpr int colourBarGap = 7;
constexpr int colourBarWidth = 11;

class PaintedLayer : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* canvas, const QString& layerName, std::function<void(QPainter&)> paint)
        : QCPLayerable(canvas, layerName), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        painter->setRenderHint(QPainter::Antialiasing);
    }
    void draw(QCPPainter* painter) override { paint_(*painter); }

private:
    std::function<void(QPainter&)> paint_;
};

QCPAxis* axisOn(const QCustomPlot* canvas, Side side) {
    return std::array{canvas->xAxis, canvas->yAxis, canvas->yAxis2}.at(static_cast<std::size_t>(side));
}

} // namespace

Plot::Plot(QWidget* parent) : QWidget(parent), canvas_(new QCustomPlot(this)) {
    setMinimumSize(200, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    canvas_->setAttribute(Qt::WA_TransparentForMouseEvents);
    canvas_->setFocusPolicy(Qt::NoFocus);
    canvas_->setBackground(theme::paper);
    canvas_->axisRect()->setMinimumMargins({0, titleHeight, 16, 0});
    for (const Side side : {Side::Bottom, Side::Left, Side::ColourBar}) {
        QCPAxis* const axis = axisOn(canvas_, side);
        const QPen pen(theme::faintInk, 0);
        axis->setBasePen(pen);
        axis->setTickPen(pen);
        axis->setSubTickPen(pen);
        axis->setTickLength(0, 4);
        axis->setSubTickLength(0, 2);
        axis->setTickLabelPadding(3);
        axis->setLabelPadding(side == Side::Bottom ? 0 : 4);
        axis->setPadding(side == Side::Bottom ? 3 : 6);
        axis->setTickLabelFont(font());
        axis->setLabelFont(font());
        axis->setTickLabelColor(theme::ink);
        axis->setLabelColor(theme::ink);
        axis->setNumberFormat("g");
        axis->setTicker(linearTicker(axis));
        axis->grid()->setPen(QPen(theme::grid, 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    canvas_->yAxis2->setOffset(colourBarGap + colourBarWidth);
    new PaintedLayer(canvas_, "main", [this](QPainter& painter) {
        paintTitle(painter);
        paintContent(painter);
    });
    new PaintedLayer(canvas_, "overlay", [this](QPainter& painter) {
        if (!exporting_) {
            painter.setFont(font());
            paintOverlay(painter);
        }
    });
}

QRect Plot::area() const {
    return canvas_->axisRect()->rect();
}

QRect Plot::colourBar() const {
    return {area().right() + 1 + colourBarGap, area().top(), colourBarWidth, area().height()};
}

QPointF Plot::pixelOf(Point point) const {
    const auto along = [this](Side side, double value) {
        const Axis& axis = axes_.at(static_cast<std::size_t>(side));
        const double placeable = axis.scale == Scale::Logarithmic ? std::max(value, 1e-200) : value;
        return std::clamp(axisOn(canvas_, side)->coordToPixel(placeable / axis.unit), -1e4, 2e4);
    };
    return {along(Side::Bottom, point.x), along(Side::Left, point.y)};
}

Point Plot::pointAt(QPointF pixel) const {
    return {canvas_->xAxis->pixelToCoord(pixel.x()) * axes_[0].unit,
            canvas_->yAxis->pixelToCoord(pixel.y()) * axes_[1].unit};
}

QImage Plot::toImage(QSize size, double scale) {
    exporting_ = true;
    const QImage image = canvas_->toPixmap(size.width(), size.height(), scale).toImage();
    exporting_ = false;
    canvas_->replot(); // back to the layout on screen
    return image;
}

void Plot::setTitle(const QString& title) {
    title_ = title;
    setAccessibleName(title);
}

void Plot::setAxis(Side side, const Axis& axis) {
    QCPAxis* const shown = axisOn(canvas_, side);
    if (axis.scale == Scale::Logarithmic && shown->scaleType() != QCPAxis::stLogarithmic) {
        shown->setScaleType(QCPAxis::stLogarithmic);
        shown->setTicker(decadeTicker(shown));
    }
    shown->setVisible(true);
    shown->setLabel(axis.label);
    shown->setRange(axis.range.from / axis.unit, axis.range.to / axis.unit);
    axes_.at(static_cast<std::size_t>(side)) = axis;
}

void Plot::redraw() {
    if (!std::exchange(redrawQueued_, true)) {
        QTimer::singleShot(0, this, [this] {
            redrawQueued_ = false;
            canvas_->setBufferDevicePixelRatio(devicePixelRatioF());
            canvas_->replot(QCustomPlot::rpQueuedRefresh);
        });
    }
}

void Plot::redrawOverlay() {
    if (!redrawQueued_) {
        canvas_->layer("overlay")->replot();
    }
}

void Plot::paintCurve(QPainter& painter, const std::vector<Point>& points, const QPen& pen, const QBrush& fill) const {
    if (points.empty()) {
        return;
    }
    QPolygonF line;
    for (const Point point : points) {
        const QPointF pixel = pixelOf(point);
        line.append({pixel.x(), std::clamp(pixel.y(), area().top() - 500.0, area().bottom() + 500.0)});
    }
    painter.save();
    painter.setClipRect(area().adjusted(0, -2, 0, 0));
    if (fill.style() != Qt::NoBrush) {
        const double base = area().bottom() + 1;
        painter.setPen(Qt::NoPen);
        painter.setBrush(fill);
        painter.drawPolygon(QPolygonF(line) << QPointF(line.back().x(), base) << QPointF(line.front().x(), base));
    }
    painter.setPen(pen);
    painter.drawPolyline(line);
    painter.restore();
}

void Plot::paintNotice(QPainter& painter, const QString& text) const {
    painter.setPen(theme::faintInk);
    painter.drawText(area(), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void Plot::paintTitle(QPainter& painter) const {
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    painter.setPen(theme::ink);
    painter.drawText(QRect(area().left(), 0, canvas_->viewport().width() - area().left(), titleHeight),
                     Qt::AlignVCenter, title_);
    painter.setFont(font());
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {
    canvas_->setGeometry(rect());
}

} // namespace ionfront
