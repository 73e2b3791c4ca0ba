#include "ui/plots/heat_map.h"

#include "ui/plots/colour_maps.h"
#include "ui/plots/map_image.h"
#include "ui/plots/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace ionfront {
namespace {

/// White on a dark edge shows on every colour.
void paintGuide(QPainter& painter, QLineF line, Qt::PenStyle style) {
    painter.setPen(QPen(QColor(0, 0, 0, 70), 3, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(line);
    painter.setPen(QPen(Qt::white, 1, style, Qt::FlatCap));
    painter.drawLine(line);
}

} // namespace

HeatMap::HeatMap(PlaneView& view, Field field, QWidget* parent) : Plot(parent), view_(view), field_(field) {
    const FieldName name = nameOf(field);
    setObjectName("map " + name.symbol);
    setTitle(name.title + "  " + name.symbol + " (" + name.unitText() + ")");
    setToolTip(name.help + "\nScroll to zoom, drag to pan, double-click to see all.");
    connect(&view, &PlaneView::changed, this, &HeatMap::refresh);
    connect(&view, &PlaneView::crosshairMoved, this, &HeatMap::redrawOverlay);
    connect(&view, &PlaneView::cursorMoved, this, &HeatMap::redrawOverlay);
    refresh();
}

void HeatMap::refresh() {
    setAxis(Side::Bottom, view_.xAxis());
    setAxis(Side::Left, view_.timeAxis());
    setAxis(Side::ColourBar, {.range = view_.rangeOf(field_), .scale = Scale::Logarithmic});
    redraw();
}

void HeatMap::paintContent(QPainter& painter) {
    const Picture& picture = view_.picture();
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (std::ssize(picture.rows) < picture.thinning().rows()) {
        painter.fillRect(area(), theme::chrome);
        painter.fillRect(area(), QBrush(theme::translucent(theme::faintInk, 70), Qt::BDiagPattern));
    }
    const QSize pixels = area().size() * painter.deviceTransform().m11();
    if (!pixels.isEmpty()) {
        painter.drawImage(
            area(),
            mapImage(picture, field_, {rangeOf(Side::Bottom), rangeOf(Side::Left), rangeOf(Side::ColourBar), pixels}));
    }
    const ColourMap& colours = colourMapOf(field_);
    const QImage bar(reinterpret_cast<const uchar*>(colours.data()), 1, std::ssize(colours), QImage::Format_RGB32);
    painter.drawImage(colourBar(), bar.mirrored());
}

void HeatMap::paintOverlay(QPainter& painter) {
    const QRectF frame = area();
    const auto across = [&](double time) {
        const double y = std::floor(pixelOf({0, time}).y()) + 0.5;
        return QLineF(frame.left(), y, frame.right(), y);
    };
    if (rangeOf(Side::Left).contains(view_.cursorTime())) {
        const QLineF cursor = across(view_.cursorTime());
        paintGuide(painter, cursor, Qt::DashLine);
        painter.setPen(QPen(theme::ink, 1));
        painter.setBrush(theme::paper);
        painter.drawPolygon(QPolygonF({{0, -6}, {10, 0}, {0, 6}}).translated(cursor.p1()));
    }
    if (const std::optional<Point> crosshair = view_.crosshair()) {
        const double x = std::floor(pixelOf(*crosshair).x()) + 0.5;
        painter.setClipRect(frame);
        paintGuide(painter, across(crosshair->y), Qt::SolidLine);
        paintGuide(painter, {x, frame.top(), x, frame.bottom()}, Qt::SolidLine);
    }
}

bool HeatMap::onTimeCursor(QPointF pixel) const {
    return std::abs(pixel.y() - pixelOf({0, view_.cursorTime()}).y()) < 7;
}

HeatMap::Drag HeatMap::dragAt(QPointF pixel) const {
    if (!area().adjusted(-4, -6, 0, 6).contains(pixel.toPoint())) {
        return Drag::None;
    }
    return onTimeCursor(pixel) || !view_.zoomed() ? Drag::TimeCursor : Drag::Pan;
}

void HeatMap::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        drag_ = dragAt(event->position());
        grabbed_ = pointAt(event->position());
        mouseMoveEvent(event);
    }
}

void HeatMap::mouseMoveEvent(QMouseEvent* event) {
    const Point point = pointAt(event->position());
    if (drag_ == Drag::TimeCursor) {
        view_.setCursorShare(point.y / view_.picture().scenario.duration());
    } else if (drag_ == Drag::Pan) {
        const auto shifted = [this](Side side, double by) {
            return Interval{rangeOf(side).from + by, rangeOf(side).to + by};
        };
        view_.zoomTo(shifted(Side::Bottom, grabbed_.x - point.x), shifted(Side::Left, grabbed_.y - point.y));
    } else {
        const Qt::CursorShape elsewhere = view_.zoomed() ? Qt::OpenHandCursor : Qt::CrossCursor;
        setCursor(onTimeCursor(event->position()) ? Qt::SizeVerCursor : elsewhere);
    }
    const bool inside = area().contains(event->position().toPoint());
    view_.setCrosshair(inside && drag_ == Drag::None ? std::optional(point) : std::nullopt);
}

void HeatMap::mouseReleaseEvent(QMouseEvent* /*event*/) {
    drag_ = Drag::None;
}

void HeatMap::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    view_.resetZoom();
}

void HeatMap::wheelEvent(QWheelEvent* event) {
    const Point about = pointAt(event->position());
    const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
    const auto scaled = [&](Side side, double fixed) {
        return Interval{std::lerp(fixed, rangeOf(side).from, factor), std::lerp(fixed, rangeOf(side).to, factor)};
    };
    view_.zoomTo(scaled(Side::Bottom, about.x), scaled(Side::Left, about.y));
}

void HeatMap::leaveEvent(QEvent* /*event*/) {
    view_.setCrosshair(std::nullopt);
}

} // namespace ionfront
