#include "ui/editors/density_editor.h"

#include "core/editing/edits.h"
#include "core/editing/freehand.h"
#include "core/scenario/density.h"
#include "core/scenario/sources.h"
#include "ui/common/wording.h"
#include "ui/editors/gas_handles.h"

#include <QMenu>
#include <QToolButton>

#include <cmath>

namespace ionfront {

DensityEditor::DensityEditor(Document& document, ViewState& state, QWidget* parent)
    : HandleEditor(document, state, Ink::Gas, parent), draw_(addButton("Draw", "Draw the density freehand.")) {
    draw_->setCheckable(true);
    connect(draw_, &QToolButton::toggled, this, [this] { updateMarks(); });
    connect(addButton("+ Clump", "Add a cloud of denser gas."), &QToolButton::clicked, this,
            [this] { addClump(placeForNewClump(scenario())); });
}

QString DensityEditor::help() const {
    return "The density of hydrogen. Drag the level, a clump by its top or its sides, or a source by its star. "
           "Double-click to add a clump; right-click one to remove it.";
}

QString DensityEditor::sideEffectsSince(const Scenario& start) const {
    const Gas& gas = scenario().gas;
    QStringList effects;
    if (const std::size_t merged = start.gas.clumps.size() - gas.clumps.size(); merged > 0) {
        effects << (merged == 1 ? "the clump that it crossed is" : "the clumps that it crossed are") +
                       QString(" now a part of the drawn profile");
    }
    if (draw_->isChecked() && gas.ambient != start.gas.ambient) {
        effects << "Ambient " + qt(prettyText(start.gas.ambient)) + " → " + qt(prettyText(gas.ambient)) +
                       " (the drawn profile now holds that gas)";
    }
    return effects.isEmpty() ? QString() : "Changed along with the stroke:  " + effects.join(";  ");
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
                       next.gas.ambient = to.y == level.y ? next.gas.ambient : next.gas.ambient.withRounded(to.y);
                       return next;
                   }});
    for (std::size_t i = 0; sourcesCanMove(scenario()) && i < scenario().sources.size(); ++i) {
        all.push_back(sourceHandle(scenario(), i, placeOfStar(i), chart().x));
    }
    return all;
}

Point DensityEditor::placeOfStar(std::size_t index) const {
    const std::vector<Source>& sources = scenario().sources;
    const double x = onAxis(positionOf(scenario(), sources[index]));
    const auto isClose = [&](const Source& other) {
        return std::abs(positionOf(scenario(), other) - x) < 0.04 * scenario().length();
    };
    const auto above = std::count_if(sources.begin(), sources.begin() + static_cast<std::ptrdiff_t>(index), isClose);
    const double y = area().top() + chartStyle().line() * (0.8 + 1.2 * static_cast<double>(above));
    return {x, pointAt({0, std::min<double>(y, area().bottom())}).y};
}

void DensityEditor::appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const {
    const Gas& gas = scenario().gas;
    const double centre = gas.clumps[index].centre.cgs();
    handles.push_back(clumpHandle(scenario(), index, {centre == 0 ? onAxis(0) : centre, densityAt(gas, centre)}));
    for (const double side : {-1.0, 1.0}) {
        const double x = centre + side * gas.clumps[index].width.cgs();
        handles.push_back(clumpSideHandle(index, centre, {x, densityAt(gas, x)}));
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
