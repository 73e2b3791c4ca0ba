#include "ui/editors/density_editor.h"

#include "core/editing/edits.h"
#include "core/editing/freehand.h"
#include "core/scenario/density.h"
#include "core/scenario/sources.h"

#include <QMenu>
#include <QToolButton>

#include <cmath>

namespace ionfront {

DensityEditor::DensityEditor(Document& document, ViewState& state, QWidget* parent)
    : HandleEditor(document, state, Ink::Gas, parent),
      draw_(addButton("Draw", "Draw the density freehand. Clumps stand on top of what you draw.")) {
    draw_->setCheckable(true);
    connect(draw_, &QToolButton::toggled, this, [this] { updateMarks(); });
    connect(addButton("+ Clump", "Add a cloud of denser gas."), &QToolButton::clicked, this,
            [this] { addClump(clearestPlace()); });
}

QString DensityEditor::help() const {
    return "The density of hydrogen. Drag the level, a clump by its top or its sides, or a source by its star. "
           "Double-click to add a clump; right-click one to remove it.";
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
    const Point level{chart().x.valueAt(0.04), rangeOf(Side::Left).clamp(scenario().gas.ambient.cgs())};
    all.push_back({.name = "Ambient density",
                   .at = level,
                   .cursor = Qt::SizeVerCursor,
                   .body = QRectF(area().left(), pixelOf(level).y() - 6, area().width(), 12),
                   .moved = [level](Scenario next, Point to) {
                       next.gas.ambient =
                           to.y == level.y ? next.gas.ambient : Quantity::rounded(to.y, next.gas.ambient.unit);
                       return next;
                   }});
    for (std::size_t i = 0; sourcesCanMove(scenario()) && i < scenario().sources.size(); ++i) {
        all.push_back(sourceHandle(i));
    }
    return all;
}

Handle DensityEditor::sourceHandle(std::size_t index) const {
    const std::vector<Source>& sources = scenario().sources;
    const double x = onAxis(positionOf(scenario(), sources[index]));
    const auto near = [&](const Source& other) {
        return std::abs(positionOf(scenario(), other) - x) < 0.04 * scenario().length();
    };
    const auto above = std::count_if(sources.begin(), sources.begin() + static_cast<std::ptrdiff_t>(index), near);
    const double y = area().top() + chartStyle().line() * (0.8 + 1.2 * static_cast<double>(above));
    return {.name = QString("Place source %1").arg(index + 1),
            .at = {x, pointAt({0, std::min<double>(y, area().bottom())}).y},
            .cursor = Qt::SizeHorCursor,
            .knob = Knob::Star,
            .label = sources.size() > 1 ? QString::number(index + 1) : QString(),
            .moved =
                [index, x, axis = chart().x](Scenario next, Point to) {
                    constexpr double snap = 0.012; // to an edge
                    auto& position = next.sources[index].position;
                    const auto snapsTo = [&](double edge) {
                        return std::abs(axis.shareOf(axis.whole->clamp(to.x)) - axis.shareOf(edge)) < snap;
                    };
                    if (to.x != x && (snapsTo(axis.whole->from) || snapsTo(axis.whole->to))) {
                        position = snapsTo(axis.whole->from) ? Edge::Left : Edge::Right;
                    } else if (to.x != x) {
                        position = Quantity::rounded(to.x, next.lengthUnit());
                    }
                    return next;
                },
            .owner = QString("source %1").arg(index + 1),
            .removed = [index](Scenario next) { return withoutSource(std::move(next), index); }};
}

void DensityEditor::appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const {
    const Gas& gas = scenario().gas;
    const double centre = gas.clumps[index].centre.cgs();
    const double peak = gas.clumps[index].peak.cgs();
    const QString owner = QString("clump %1").arg(index + 1);
    const auto removed = [index](Scenario next) { return withoutClump(std::move(next), index); };
    const Point top{centre == 0 ? onAxis(0) : centre, densityAt(gas, centre)};
    const auto move = [index, top, beneath = top.y - peak](Scenario next, Point to) {
        Clump& clump = next.gas.clumps[index];
        clump.centre = to.x == top.x ? clump.centre : Quantity::rounded(to.x, next.lengthUnit());
        clump.peak = to.y == top.y ? clump.peak : Quantity::rounded(std::max(to.y - beneath, 0.0), clump.peak.unit);
        return next;
    };
    handles.push_back({.name = "Move " + owner, .at = top, .moved = move, .owner = owner, .removed = removed});

    const auto widen = [index, centre](Scenario next, Point to) {
        next.gas.clumps[index].width =
            Quantity::rounded(std::max(std::abs(to.x - centre), next.length() / 1000), next.lengthUnit());
        return next;
    };
    for (const double side : {-1.0, 1.0}) {
        const double x = centre + side * gas.clumps[index].width.cgs();
        handles.push_back({.name = "Resize " + owner,
                           .at = {x, densityAt(gas, x)},
                           .cursor = Qt::SizeHorCursor,
                           .knob = Knob::Grip,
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

void DensityEditor::addEditActions(QMenu& menu, Point point) {
    menu.addAction("Add a clump here", this, [this, point] { addClump(point.x); });
    if (!scenario().gas.table.empty()) {
        menu.addAction("Clear the profile", this, [this] {
            Scenario next = scenario();
            next.gas.table = {};
            document().edit("Clear profile", next);
        });
    }
}

Marks DensityEditor::ownMarks() const {
    return draw_->isChecked() ? Marks() : HandleEditor::ownMarks();
}

void DensityEditor::doubleClickAt(QPointF pixel) {
    if (chart().x.zoomed || chart().y.zoomed) {
        HandleEditor::doubleClickAt(pixel);
    } else if (!handleAt(pixel)) {
        addClump(pointAt(pixel).x);
    }
}

} // namespace ionfront
