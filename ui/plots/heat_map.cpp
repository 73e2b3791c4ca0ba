#include "ui/plots/heat_map.h"

#include "ui/charts/pages.h"
#include "ui/plots/map_menu.h"
#include "ui/plots/stencil.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

namespace ionfront {
namespace {

constexpr double zoomStep = 0.8;

/// White on a dark edge shows on every colour.
void paintGuide(QPainter& painter, QRectF line) {
    painter.fillRect(line.toRect().adjusted(-1, -1, 1, 1), QColor(0, 0, 0, 50));
    painter.fillRect(line.toRect(), QColor(255, 255, 255, 190));
}

} // namespace

HeatMap::HeatMap(ViewState& state, std::size_t map, QWidget* parent) : ResultPlot(state, parent), index_(map) {
    setObjectName(QString("map %1").arg(map + 1));
    QToolButton* const chooser = addTitleButton();
    chooser->setObjectName(objectName() + " chooser");
    chooser->setToolTip("Choose what this map shows, and how.");
    connect(chooser, &QToolButton::clicked, this, [this, chooser] {
        auto* const menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addFieldActions(*menu, this->state(), index_);
        menu->addSeparator();
        addDisplayActions(*menu, this->state(), index_);
        menu->popup(chooser->mapToGlobal(chooser->rect().bottomLeft()));
    });
    connect(&state, &ViewState::changed, this,
            [this](Change what) { what == Change::Everything ? invalidate() : update(); });
}

PlotChoice HeatMap::choice() const {
    return mapsOf(state().inputs()).at(index_);
}

/// The maps share their time axis, so it must be level whatever their legends.
double HeatMap::headroom() const {
    double most = 0;
    for (const HeatMap* const map : parentWidget()->findChildren<HeatMap*>()) {
        if (!map->isHidden()) {
            most = std::max(most, LegendLayout(map->chart(), map->width(), state().style()).heightAbove());
        }
    }
    return most;
}

void HeatMap::fillMenu(QMenu& menu, QPointF /*pixel*/) {
    addFieldActions(*menu.addMenu("&Show"), state(), index_);
    addDisplayActions(menu, state(), index_);
}

void HeatMap::paintOverlay(QPainter& painter) {
    const PlotInputs& inputs = state().inputs();
    if (inputs.shows(Overlay::Stencil)) {
        paintStencil(painter, inputs, frame(), state().style());
        return;
    }
    const QRectF inside = frame().area;
    const double width = state().style().lineWidth / 2;
    const auto level = [&](double time) {
        return QRectF(inside.left(), frame().along(Side::Left, time) - width / 2, inside.width(), width);
    };
    const auto upright = [&](double x) {
        return QRectF(frame().along(Side::Bottom, x) - width / 2, inside.top(), width, inside.height());
    };
    const auto paintKnob = [&](const QPolygonF& shape, QPointF at) {
        painter.setPen(QPen(Qt::black, width));
        painter.setBrush(Qt::white);
        painter.drawPolygon(QTransform::fromScale(width, width).map(shape).translated(at));
    };
    for (const double share : inputs.view.markedTimes) {
        if (inputs.view.timeZoom.contains(share)) {
            paintKnob(QPolygonF({{0, -3}, {5, 0}, {0, 3}}),
                      {inside.left(), level(share * inputs.scenario().duration()).center().y()});
        }
    }
    if (rangeOf(Side::Left).contains(inputs.time())) {
        paintGuide(painter, level(inputs.time()));
        paintKnob(QPolygonF({{0, -6}, {10, 0}, {0, 6}}), {inside.left(), level(inputs.time()).center().y()});
    }
    if (showsPlace(inputs) && rangeOf(Side::Bottom).contains(inputs.place())) {
        paintGuide(painter, upright(inputs.place()));
        paintKnob(QPolygonF({{-6, 0}, {0, -10}, {6, 0}}), {upright(inputs.place()).center().x(), inside.bottom()});
    }
    if (const std::optional<Point> crosshair = state().crosshair()) {
        painter.setClipRect(inside);
        painter.setOpacity(0.7);
        paintGuide(painter, level(crosshair->y));
        paintGuide(painter, upright(crosshair->x));
    }
}

HeatMap::Drag HeatMap::dragAt(QPointF pixel) const {
    if (!area().adjusted(-4, -6, 4, 6).contains(pixel.toPoint())) {
        return Drag::None;
    }
    const PlotInputs& inputs = state().inputs();
    const QPointF offset = pixel - pixelOf({inputs.place(), inputs.time()});
    if (showsPlace(inputs) && std::abs(offset.x()) < 7) {
        return Drag::Place;
    }
    if (std::abs(offset.y()) < 7) {
        return Drag::Time;
    }
    return inputs.view.zoomed() ? Drag::Pan : Drag::BothCursors;
}

Point HeatMap::sharesAt(QPointF pixel) const {
    const Scenario& scenario = state().inputs().scenario();
    return {pointAt(pixel).x / scenario.length(), pointAt(pixel).y / scenario.duration()};
}

void HeatMap::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        drag_ = dragAt(event->position());
        grabbed_ = sharesAt(event->position());
        mouseMoveEvent(event);
    }
}

void HeatMap::mouseMoveEvent(QMouseEvent* event) {
    const Point shares = sharesAt(event->position());
    const View& view = state().view();
    if (drag_ == Drag::Time || drag_ == Drag::BothCursors) {
        state().setTime(shares.y);
    }
    if (drag_ == Drag::Place || (drag_ == Drag::BothCursors && showsPlace(state().inputs()))) {
        state().setPlace(shares.x);
    }
    if (drag_ == Drag::Pan) {
        const auto shifted = [](Interval zoom, double by) { return Interval{zoom.from + by, zoom.to + by}; };
        state().zoomTo(shifted(view.xZoom, grabbed_.x - shares.x), shifted(view.timeZoom, grabbed_.y - shares.y));
    } else if (drag_ == Drag::None) {
        constexpr std::array shapes{Qt::ArrowCursor, Qt::SizeVerCursor, Qt::SizeHorCursor, Qt::CrossCursor,
                                    Qt::OpenHandCursor};
        setCursor(shapes.at(static_cast<std::size_t>(dragAt(event->position()))));
    }
    const bool hovering = drag_ == Drag::None && area().contains(event->pos());
    state().setCrosshair(hovering ? std::optional(pointAt(event->position())) : std::nullopt);
}

void HeatMap::mouseReleaseEvent(QMouseEvent* /*event*/) {
    drag_ = Drag::None;
}

void HeatMap::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    state().resetZoom();
}

void HeatMap::zoomAbout(Point shares, double factor) {
    const auto scaled = [factor](Interval zoom, double fixed) {
        return Interval{std::lerp(fixed, zoom.from, factor), std::lerp(fixed, zoom.to, factor)};
    };
    state().zoomTo(scaled(state().view().xZoom, shares.x), scaled(state().view().timeZoom, shares.y));
}

void HeatMap::wheelEvent(QWheelEvent* event) {
    zoomAbout(sharesAt(event->position()), std::pow(zoomStep, event->angleDelta().y() / 120.0));
}

void HeatMap::keyPressEvent(QKeyEvent* event) {
    const View& view = state().view();
    const int key = event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        stepTime(*event, key == Qt::Key_Up ? 1 : -1);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        stepPlace(*event, key == Qt::Key_Right ? 1 : -1);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomAbout({view.place, view.time}, key == Qt::Key_Minus ? 1 / zoomStep : zoomStep);
    } else {
        ResultPlot::keyPressEvent(event);
        return;
    }
    state().setCrosshair(Point{state().inputs().place(), state().inputs().time()});
}

void HeatMap::leaveEvent(QEvent* /*event*/) {
    state().setCrosshair(std::nullopt);
}

} // namespace ionfront
