#include "ui/editors/density_editor.h"

#include "core/scenario/density.h"
#include "core/scenario/edits.h"
#include "core/scenario/freehand.h"
#include "ui/plots/field_scales.h"
#include "ui/plots/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

#include <cmath>

namespace ionfront {
namespace {

std::vector<Point> densityCurve(const Scenario& scenario) {
    constexpr int samples = 400;
    const double spacing = scenario.length() / samples;
    std::vector<Point> points;
    points.reserve(samples + scenario.gas.clumps.size());
    for (int i = 0; i < samples; ++i) {
        points.push_back({(i + 0.5) * spacing, meanDensity(scenario.gas, {i * spacing, (i + 1) * spacing})});
    }
    for (const Clump& clump : scenario.gas.clumps) { // a thin clump still reaches its peak
        points.push_back({clump.centre.cgs(), densityAt(scenario.gas, clump.centre.cgs())});
    }
    std::ranges::sort(points, {}, &Point::x);
    return points;
}

} // namespace

DensityEditor::DensityEditor(Document& document, QWidget* parent)
    : HandleEditor(document, theme::gas, parent),
      draw_(addButton("Draw", "Draw the density freehand. Clumps stand on top of what you draw.")) {
    setTitle("Gas");
    setToolTip("The density of hydrogen. Drag the level, or a clump by its top or its sides.\n"
               "Double-click to add a clump; right-click one to remove it.");
    draw_->setCheckable(true);
    connect(draw_, &QToolButton::toggled, this, &DensityEditor::redrawOverlay);
    connect(addButton("+ Clump", "Add a cloud of denser gas."), &QToolButton::clicked, this,
            [this] { addClump(clearestPlace()); });
    fitAxes();
}

void DensityEditor::fitAxes() {
    const std::vector<Point> curve = densityCurve(scenario());
    const auto [thinnest, densest] = std::ranges::minmax(curve, {}, &Point::y);
    const double top = densest.y > 1e-30 ? densest.y : 1e-4;
    const double ambient = scenario().gas.ambient.cgs();
    const double bottom = std::max(ambient > 0 ? std::min(ambient, top) : thinnest.y, top * 1e-8);
    const Unit unit = scenario().lengthUnit();
    setAxis(Side::Bottom,
            {axisLabel(scenario().spherical() ? "r" : "x", unit), {0, scenario().length()}, info(unit).cgs});
    setAxis(Side::Left,
            {axisLabel("N", Unit::PerCubicCentimetre), decadesAround({bottom / 3, top * 3}), 1, Scale::Logarithmic});
}

double DensityEditor::clearestPlace() const {
    const double length = scenario().length();
    Point best;
    for (int tenth = 1; tenth < 10; ++tenth) {
        const double x = length * tenth / 10;
        double room = 1.5 * std::min(x, length - x);
        for (const Clump& clump : scenario().gas.clumps) {
            room = std::min(room, std::abs(x - clump.centre.cgs()));
        }
        best = room > best.y || tenth == 1 ? Point{x, room} : best;
    }
    return best.x;
}

void DensityEditor::addClump(double x) {
    draw_->setChecked(false);
    document().edit("Add clump", withNewClump(scenario(), rangeOf(Side::Bottom).clamp(x)));
}

std::vector<Handle> DensityEditor::handles() const {
    std::vector<Handle> all;
    for (std::size_t i = 0; i < scenario().gas.clumps.size(); ++i) {
        appendClumpHandles(all, i);
    }
    const Point level{0.04 * scenario().length(), rangeOf(Side::Left).clamp(scenario().gas.ambient.cgs())};
    all.push_back({.name = "Ambient density",
                   .at = level,
                   .cursor = Qt::SizeVerCursor,
                   .body = QRectF(area().left(), pixelOf(level).y() - 6, area().width(), 12),
                   .moved = [level](Scenario next, Point to) {
                       next.gas.ambient = to.y == level.y ? next.gas.ambient : rounded(to.y, next.gas.ambient.unit);
                       return next;
                   }});
    return all;
}

void DensityEditor::appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const {
    const Gas& gas = scenario().gas;
    const double centre = gas.clumps[index].centre.cgs();
    const double peak = gas.clumps[index].peak.cgs();
    const QString owner = QString("clump %1").arg(index + 1);
    const auto removed = [index](Scenario next) { return withoutClump(std::move(next), index); };
    const Point top{centre, densityAt(gas, centre)};
    const auto move = [index, top, beneath = top.y - peak](Scenario next, Point to) {
        Clump& clump = next.gas.clumps[index];
        clump.centre = to.x == top.x ? clump.centre : rounded(to.x, next.lengthUnit());
        clump.peak = to.y == top.y ? clump.peak : rounded(std::max(to.y - beneath, 0.0), clump.peak.unit);
        return next;
    };
    handles.push_back({.name = "Move " + owner, .at = top, .moved = move, .owner = owner, .removed = removed});

    const auto widen = [index, centre](Scenario next, Point to) {
        next.gas.clumps[index].width =
            rounded(std::max(std::abs(to.x - centre), next.length() / 1000), next.lengthUnit());
        return next;
    };
    for (const double side : {-1.0, 1.0}) {
        const double x = centre + side * gas.clumps[index].width.cgs();
        handles.push_back({.name = "Resize " + owner,
                           .at = {x, densityAt(gas, x)},
                           .cursor = Qt::SizeHorCursor,
                           .moved = widen,
                           .owner = owner,
                           .removed = removed});
    }
}

std::optional<Handle> DensityEditor::handleAt(QPointF pixel) const {
    if (!draw_->isChecked()) {
        return HandleEditor::handleAt(pixel);
    }
    if (!area().contains(pixel.toPoint())) {
        return std::nullopt;
    }
    const auto stroke = std::make_shared<FreehandStroke>(scenario().length());
    stroke->extendTo(pointAt(pixel));
    return Handle{.name = "Draw density",
                  .at = pointAt(pixel),
                  .cursor = Qt::CrossCursor,
                  .moved = [stroke](Scenario next, Point to) {
                      stroke->extendTo(to);
                      next.gas = stroke->appliedTo(next.gas);
                      return next;
                  }};
}

void DensityEditor::fillMenu(QMenu& menu, Point point) {
    menu.addAction("Add a clump here", this, [this, point] { addClump(point.x); });
    if (!scenario().gas.table.empty()) {
        menu.addAction("Clear the drawn profile", this, [this] {
            Scenario next = scenario();
            next.gas.table = {};
            document().edit("Clear profile", next);
        });
    }
}

void DensityEditor::paintContent(QPainter& painter) {
    const double ambient = scenario().gas.ambient.cgs();
    paintCurve(painter, {{0, ambient}, {scenario().length(), ambient}}, QPen(theme::gas, 1, Qt::DotLine));
    paintCurve(painter, densityCurve(scenario()), QPen(theme::gas, 2), theme::translucent(theme::gas, 45));
}

void DensityEditor::paintOverlay(QPainter& painter) {
    if (!draw_->isChecked()) {
        HandleEditor::paintOverlay(painter);
    }
}

void DensityEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && area().contains(event->pos()) && !handleAt(event->position())) {
        addClump(pointAt(event->position()).x);
    } else {
        mousePressEvent(event);
    }
}

} // namespace ionfront
