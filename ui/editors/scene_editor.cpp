#include "ui/editors/scene_editor.h"

#include "core/editing/edits.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "ui/charts/scene/scene_chart.h"
#include "ui/editors/gas_handles.h"

#include <QMenu>

namespace ionfront {

SceneEditor::SceneEditor(Document& document, ViewState& state, QWidget* parent)
    : HandleEditor(document, state, Ink::OnMap, parent) {
    setObjectName("scene");
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything || what == Change::Time) {
            invalidate();
        } else if (what == Change::Crosshair && isVisible()) {
            updateMarks();
        }
    });
}

Chart SceneEditor::build(const Chart& /*shown*/) const {
    return sceneBeneathHandles();
}

std::vector<Handle> SceneEditor::handles() const {
    std::vector<Handle> all;
    for (std::size_t i = 0;
         geometryOf(scenario()).isLine() && sourcesCanMove(scenario()) && i < scenario().sources.size(); ++i) {
        Handle& star = all.emplace_back(sourceHandle(scenario(), i, starPlace(scenario(), i), chart().x));
        star.knob = Knob::Arrows;
        star.spread = 26;
        star.label.clear();
        star.body = QRectF(pixelOf(star.at), QSizeF()).adjusted(-36, -20, 36, 20);
    }
    for (std::size_t i = 0; i < scenario().gas.clumps.size(); ++i) {
        appendClumpHandles(all, i);
    }
    return all;
}

void SceneEditor::appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const {
    const double centre = scenario().gas.clumps[index].centre.cgs();
    const double width = scenario().gas.clumps[index].width.cgs();
    const double level = chart().square ? 0 : -0.35; // In a slab the knob keeps clear of a star in the clump.
    const double half = std::max(pixelOf({centre + width, 0}).x() - pixelOf({centre, 0}).x(), 14.0);
    const double tall = chart().square ? 24 : area().height();
    Handle body = clumpHandle(scenario(), index, {centre, level});
    body.cursor = Qt::SizeHorCursor;
    body.body = QRectF(pixelOf(body.at), QSizeF()).adjusted(-half, -tall, half, tall);
    body.knob = Knob::Arrows;
    body.spread = 4;
    body.moved = [sideways = body.moved, level](Scenario next, Point to) {
        return sideways(std::move(next), {to.x, level});
    };
    handles.push_back(body);
    for (const double side : half > 20 ? std::vector{-1.0, 1.0} : std::vector<double>()) {
        handles.emplace_back(clumpSideHandle(index, centre, {centre + side * width, level})).visibility =
            Visibility::WithItsOwner;
    }
}

/// Returns the handles, and a line at the place that the pointer means in another plot.
Marks SceneEditor::ownMarks() const {
    Marks all = HandleEditor::ownMarks();
    if (const std::optional<Point> crosshair = state().crosshair();
        crosshair && !pointer() && area().contains(pixelOf({crosshair->x, 0}).toPoint())) {
        const QPointF at = pixelOf({crosshair->x, 0});
        const QPointF half(0, chart().square ? chartStyle().line() : area().height() / 2.0);
        all.emplace_back(LineMark{{at - half, at + half}, QPen(QColor(255, 255, 255, 200), chartStyle().lineWidth)});
    }
    return all;
}

double SceneEditor::placeOf(Point point) const {
    return chart().square ? std::hypot(point.x, point.y) : point.x;
}

void SceneEditor::addClump(Point point) {
    document().edit("Add clump", withNewClump(scenario(), std::clamp(placeOf(point), 0.0, scenario().length())));
}

void SceneEditor::addEditActions(QMenu& menu, Point point) {
    menu.addAction(chart().square ? "Add a shell of gas here" : "Add a clump here", this,
                   [this, point] { addClump(point); });
    menu.addAction("Add a source", this, [this] { document().edit("Add source", withNewSource(scenario())); });
}

void SceneEditor::doubleClickAt(QPointF pixel) {
    if (!handleAt(pixel)) {
        addClump(pointAt(pixel));
    }
}

/// Moves the maps' crosshair to the pointer, so that the status line says what is there.
void SceneEditor::hoverAt(std::optional<QPointF> pixel) {
    const double place = pixel ? placeOf(pointAt(*pixel)) : -1;
    state().setCrosshair(Interval{0, scenario().length()}.contains(place)
                             ? std::optional(Point{place, state().inputs().time()})
                             : std::nullopt);
}

} // namespace ionfront
