#include "ui/plots/heat_map.h"

#include "ui/charts/plots/pages.h"
#include "ui/plots/map_menu.h"
#include "ui/plots/stencil.h"

#include <QMenu>
#include <QToolButton>

namespace ionfront {

HeatMap::HeatMap(ViewState& state, std::size_t index, QWidget* parent) : ResultPlot(state, parent), index_(index) {
    setObjectName(QString("map %1").arg(index + 1));
    QToolButton* const chooser = addTitleButton();
    chooser->setObjectName(objectName() + " chooser");
    chooser->setToolTip("Choose what this map shows, and how.");
    connect(chooser, &QToolButton::clicked, this, [this, chooser] {
        auto* const menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addFieldActions(*menu, this->state(), index_);
        menu->addSeparator();
        addDisplayActions(*menu, this->state(), index_);
        menu->addSeparator();
        addScaleActions(*menu);
        menu->popup(chooser->mapToGlobal(chooser->rect().bottomLeft()));
    });
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Crosshair) {
            updateMarks();
        }
    });
}

PlotChoice HeatMap::choice() const {
    return mapsOf(state().inputs()).at(index_);
}

/// Returns the room for the tallest legend of the three maps, so that their time axes are level.
int HeatMap::headroom() const {
    int most = 0;
    for (const HeatMap* const map : parentWidget()->findChildren<HeatMap*>(Qt::FindDirectChildrenOnly)) {
        most = std::max(most, map->isHidden() ? 0 : map->legendHeight());
    }
    return most;
}

void HeatMap::addOwnActions(QMenu& menu, QPointF /*pixel*/) {
    addFieldActions(*menu.addMenu("&Show"), state(), index_);
    addDisplayActions(menu, state(), index_);
}

/// Adds a cursor's line. White on a dark edge shows on every colour.
void HeatMap::addGuide(Marks& marks, const Cursor& cursor, double opacity) const {
    const QRectF inside = plotArea().inside;
    const double width = std::round(chartStyle().lineWidth / 2);
    const double start = std::round(cursor.pixel - width / 2);
    const QRectF line = cursor.side == Side::Bottom ? QRectF(start, inside.top(), width, inside.height())
                                                    : QRectF(inside.left(), start, inside.width(), width);
    marks.emplace_back(BoxMark{line.adjusted(-1, -1, 1, 1), QColor(0, 0, 0, static_cast<int>(50 * opacity))});
    marks.emplace_back(BoxMark{line, QColor(255, 255, 255, static_cast<int>(190 * opacity))});
}

void HeatMap::addKnob(Marks& marks, const Cursor& cursor, double size) const {
    const QRectF inside = plotArea().inside;
    const double width = chartStyle().lineWidth / 2;
    const double half = 0.6 * size * width;
    const bool upright = cursor.side == Side::Bottom;
    const double at = std::round(cursor.pixel - 0.5);
    marks.emplace_back(SymbolMark{upright ? QPointF(at, inside.bottom()) : QPointF(inside.left(), at),
                                  closedPath(upright ? QPolygonF{{-half, 0}, {0, -size * width}, {half, 0}}
                                                     : QPolygonF{{0, -half}, {size * width, 0}, {0, half}}),
                                  QPen(Qt::black, width), Qt::white});
}

Marks HeatMap::ownMarks() const {
    const PlotInputs& inputs = state().inputs();
    if (inputs.shows(Overlay::Stencil)) {
        return stencilMarks(inputs, plotArea(), chartStyle());
    }
    const auto atTime = [this](double time) {
        return Cursor{Side::Left, Along::Time, plotArea().pixelAlong(Side::Left, time)};
    };
    Marks all;
    for (const double share : inputs.view.markedTimes) {
        if (const Cursor kept = atTime(share * inputs.scenario().duration()); isInView(kept)) {
            addKnob(all, kept, 5);
        }
    }
    for (const Cursor& cursor : cursors()) {
        if (isInView(cursor)) {
            addGuide(all, cursor, 1);
            addKnob(all, cursor, 10);
        }
    }
    if (const std::optional<Point> crosshair = state().crosshair()) {
        for (const Cursor& hair :
             {atTime(crosshair->y), {Side::Bottom, Along::Space, plotArea().pixelAlong(Side::Bottom, crosshair->x)}}) {
            if (isInView(hair)) {
                addGuide(all, hair, 0.7);
            }
        }
    }
    return all;
}

QPointF HeatMap::keyboardCentre() const {
    return pixelOf({state().inputs().place(), state().inputs().time()});
}

void HeatMap::hoverAt(std::optional<QPointF> pixel) {
    state().setCrosshair(pixel ? std::optional(pointAt(*pixel)) : std::nullopt);
}

bool HeatMap::moveByArrow(QPointF arrow, StepSize size) {
    ResultPlot::moveByArrow(arrow, size);
    state().setCrosshair(Point{state().inputs().place(), state().inputs().time()});
    return true;
}

} // namespace ionfront
