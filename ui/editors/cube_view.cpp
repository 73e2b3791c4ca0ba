#include "ui/editors/cube_view.h"

#include "ui/editors/galaxy_dialog.h"
#include "ui/plots/plane_menu.h"

namespace ionfront {

namespace {

/// A grip or a galaxy is hit within this many pixels.
constexpr double pointerReach = 13;

} // namespace

CubeView::CubeView(Document& document, ViewState& state, QWidget* parent)
    : InteractivePlot(state, parent), document_(document) {
    setObjectName("cube");
    setAccessibleDescription("The arrow keys turn the cube.");
    offerGalaxies(*addButton("Galaxies…", {}), document);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything || what == Change::Time || what == Change::Turn) {
            invalidate();
        }
    });
}

QString CubeView::help() const {
    return "Neutral gas is grey fog, ionised gas glows pink, and fronts are gold. Drag to turn the cube. Drag the "
           "white grip, or click a galaxy, to move the plane.";
}

Chart CubeView::build(const Chart& /*shown*/) const {
    const PlotInputs& inputs = state().inputs();
    return needsDepth.metBy(inputs.scenario()) ? chartOf(inputs, choice())
                                               : chartOf(inputs.unsolved(document_.scenario()), choice());
}

QPointF CubeView::pixelOfPlace(Place place) const {
    const Scenario& scenario = state().inputs().scenario();
    const Point point = CubeCamera(state().view().turn).pictureOf(inCube(scenario, place));
    return pixelOf({point.x * scenario.length(), point.y * scenario.length()});
}

std::array<Place, 4> CubeView::planeCorners() const {
    const CutPlane plane = state().inputs().sight().plane;
    const double side = state().inputs().scenario().length();
    return {plane.placeOf({0, 0}), plane.placeOf({side, 0}), plane.placeOf({side, side}), plane.placeOf({0, side})};
}

Place CubeView::gripPlace() const {
    return std::ranges::max(planeCorners(), {}, [this](Place corner) { return pixelOfPlace(corner).x(); });
}

bool CubeView::isOnGrip(QPointF pixel) const {
    return QLineF(pixel, pixelOfPlace(gripPlace())).length() < pointerReach;
}

Marks CubeView::ownMarks() const {
    const PlotInputs& inputs = state().inputs();
    if (!needsDepth.metBy(inputs.scenario())) {
        return {};
    }
    const bool held = drag_ ? drag_->grip.has_value() : pointer() && isOnGrip(*pointer());
    const double width = chartStyle().lineWidth / 2;
    const std::array corners = planeCorners();
    Marks all;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        all.emplace_back(LineMark{{pixelOfPlace(corners.at(i)), pixelOfPlace(corners.at((i + 1) % corners.size()))},
                                  QPen(QColor(255, 255, 255, held ? 230 : 120), width)});
    }
    const auto [plane, height] = inputs.sight();
    all.emplace_back(LineMark{
        {pixelOfPlace(plane.placeOf({0, height})), pixelOfPlace(plane.placeOf({inputs.scenario().length(), height}))},
        QPen(QColor(255, 255, 255, 120), width, Qt::DashLine)});
    QPainterPath grip;
    grip.addEllipse({}, 5.5 * std::sqrt(width), 5.5 * std::sqrt(width));
    all.emplace_back(SymbolMark{pixelOfPlace(gripPlace()), grip, QPen(QColor(0, 0, 0, 130), width),
                                QColor(255, 255, 255, held ? 255 : 215)});
    return all;
}

std::optional<std::size_t> CubeView::galaxyAt(QPointF pixel) const {
    const Scenario& scenario = state().inputs().scenario();
    std::optional<std::size_t> found;
    double nearest = pointerReach;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const std::optional<Place> place = placeOf(scenario, scenario.sources[i]);
        if (const double distance = place ? QLineF(pixel, pixelOfPlace(*place)).length() : nearest;
            distance < nearest) {
            nearest = distance;
            found = i;
        }
    }
    return found;
}

std::optional<Qt::CursorShape> CubeView::dragCursorAt(QPointF pixel) const {
    if (!plotArea().inside.contains(pixel)) {
        return std::nullopt;
    }
    return isOnGrip(pixel) ? Qt::SizeAllCursor : galaxyAt(pixel) ? Qt::PointingHandCursor : Qt::OpenHandCursor;
}

void CubeView::beginDrag(QPointF pixel) {
    drag_ = {pixel, state().view().turn, isOnGrip(pixel) ? std::optional(gripPlace()) : std::nullopt};
}

/// A drag across the picture turns the cube half round.
void CubeView::continueDrag(QPointF pixel) {
    Drag& drag = drag_.value();
    const QPointF shift = pixel - drag.pressedAt;
    drag.moving = drag.moving || shift.manhattanLength() > 3;
    if (drag.moving && drag.grip) {
        movePlane(*drag.grip, shift);
    } else if (drag.moving) {
        const double perPixel = 180.0 / std::min(area().width(), area().height());
        state().setTurning(true);
        state().setTurn({drag.turn.azimuth - perPixel * shift.x(), drag.turn.elevation + perPixel * shift.y()});
    }
}

void CubeView::endDrag() {
    const Drag drag = std::exchange(drag_, std::nullopt).value();
    state().setTurning(false);
    if (const std::optional<std::size_t> source = galaxyAt(drag.pressedAt); source && !drag.moving && !drag.grip) {
        visitGalaxy(*source);
    }
}

/// Moves the plane by as much of a shift as lies along its axis in the picture.
void CubeView::movePlane(Place grip, QPointF shift) {
    const Coordinate normal = state().view().planeNormal;
    const double side = state().inputs().scenario().length();
    const auto pixelAt = [&](double depth) {
        Place place = grip;
        place[normal] = depth;
        return pixelOfPlace(place);
    };
    const QPointF axis = pixelAt(side) - pixelAt(0);
    const double moved = QPointF::dotProduct(shift, axis) / std::max(QPointF::dotProduct(axis, axis), 400.0);
    state().editView(
        [share = std::clamp(grip[normal] / side + moved, 0.0, 1.0)](View& view) { view.planeDepth = share; });
}

/// Puts the plane and its line of sight through a galaxy, and chooses that in the panel.
void CubeView::visitGalaxy(std::size_t source) {
    const Scenario scenario = state().inputs().scenario();
    const Place place = placeOf(scenario, scenario.sources[source]).value();
    document_.chooseSource(source);
    state().editView([&](View& view) {
        view.planeDepth = place[view.planeNormal] / scenario.length();
        view.sight = place[CutPlane{view.planeNormal}.up()] / scenario.length();
    });
}

void CubeView::doubleClickAt(QPointF pixel) {
    if (!galaxyAt(pixel)) {
        state().setTurn({});
    }
}

bool CubeView::moveByArrow(QPointF arrow, StepSize size) {
    const double degrees = size == StepSize::Large ? 30 : 5;
    const CubeTurn turn = state().view().turn;
    state().setTurn({turn.azimuth - degrees * arrow.x(), turn.elevation + degrees * arrow.y()});
    return true;
}

void CubeView::addOwnActions(QMenu& menu, QPointF /*pixel*/) {
    menu.addAction("&Turn the cube back", this, [this] { state().setTurn({}); });
    menu.addSeparator();
    addPlaneChoices(menu, state());
}

} // namespace ionfront
