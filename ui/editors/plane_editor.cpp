#include "ui/editors/plane_editor.h"

#include "core/editing/edits.h"
#include "core/editing/galaxies.h"
#include "ui/charts/scene/scene_reader.h"
#include "ui/common/wording.h"
#include "ui/editors/galaxy_dialog.h"
#include "ui/editors/gas_handles.h"
#include "ui/plots/plane_menu.h"
#include "ui/render/text_width.h"

#include <QMenu>
#include <QSlider>
#include <QToolButton>

namespace ionfront {
namespace {

Handle galaxyHandle(std::size_t index, Point at, const CutPlane& plane) {
    const auto move = [index, at, plane](Scenario next, Point to) {
        for (const Coordinate axis : {plane.across(), plane.up()}) {
            if (const double value = plane.placeOf(to)[axis]; value != plane.placeOf(at)[axis]) {
                setCoordinate(next.sources[index], axis, roundedWithin(next, axis, value));
            }
        }
        return next;
    };
    return {.name = QString("Place source %1").arg(index + 1),
            .at = at,
            .knob = Knob::Ring,
            .moved = move,
            .owner = QString("source %1").arg(index + 1),
            .removed = [index](Scenario next) { return withoutSource(std::move(next), index); },
            .source = index};
}

/// Names the line of sight beyond its end, where that covers no gas, or else along it.
TextMark nameOfSightLine(QPointF end, QRectF area, const Style& style) {
    TextMark name{.text = "line of sight",
                  .at = end + QPointF(8, 0),
                  .anchor = Qt::AlignLeft | Qt::AlignVCenter,
                  .font = style.smallFont(),
                  .colour = Qt::white,
                  .background = QColor(0, 0, 0, 90),
                  .padding = {3, 0, 3, 0}};
    if (name.at.x() + textWidth(name.text, name.font) + 6 > area.right()) {
        const bool nearTop = end.y() - area.top() < 30;
        name.at = end + QPointF(-8, nearTop ? 3 : -3);
        name.anchor = Qt::AlignRight | (nearTop ? Qt::AlignTop : Qt::AlignBottom);
    }
    return name;
}

} // namespace

PlaneEditor::PlaneEditor(Document& document, ViewState& state, PlotKind kind, QWidget* parent)
    : HandleEditor(document, state, Ink::OnMap, parent), kind_(kind) {
    setObjectName(kind == PlotKind::Cut ? "plane" : "slice");
    QToolButton* const chooser = addTitleButton();
    chooser->setObjectName(objectName() + " chooser");
    chooser->setToolTip("Choose what this picture shows.");
    connect(chooser, &QToolButton::clicked, this, [this, chooser] {
        auto* const menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addFieldChoices(*menu);
        menu->popup(chooser->mapToGlobal(chooser->rect().bottomLeft()));
    });
    if (kind == PlotKind::Cut) {
        addPlaneControls();
    } else {
        offerGalaxies(*addButton("Galaxies…", {}), document);
    }
    connect(&document, &Document::sourceChosen, this, &PlaneEditor::updateMarks);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything || what == Change::Time) {
            invalidate();
        } else if (what == Change::Crosshair && isVisible()) {
            updateMarks();
        }
    });
}

QString PlaneEditor::help() const {
    return "Drag a galaxy, a clump or the line of sight, along which the maps lie. Double-click to add a galaxy; "
           "right-click to add a clump.";
}

Chart PlaneEditor::build(const Chart& /*shown*/) const {
    const Chart next = sceneBeneathHandles();
    state().hold(next, HeldRanges::Extent::Whole);
    return next;
}

std::vector<Handle> PlaneEditor::handles() const {
    std::vector<Handle> all;
    for (std::size_t i = 0; i < scenario().sources.size(); ++i) {
        if (const std::optional<Point> place = pointOf(scenario().sources[i])) {
            all.push_back(galaxyHandle(i, *place, plane()));
        }
    }
    for (std::size_t i = 0; i < scenario().gas.clumps.size(); ++i) {
        appendClumpHandles(all, i);
    }
    all.push_back(sightHandle());
    return all;
}

void PlaneEditor::appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const {
    const Clump& clump = scenario().gas.clumps[index];
    if (!liesIn(scenario(), plane(), placeOf(scenario(), clump), clump.width.cgs())) {
        return;
    }
    const Point centre = plane().pointOf(placeOf(scenario(), clump));
    Handle middle = clumpHandle(scenario(), index, centre);
    middle.moved = [index, centre, in = plane()](Scenario next, Point to) {
        for (const Coordinate axis : {in.across(), in.up()}) {
            if (const double value = in.placeOf(to)[axis]; value != in.placeOf(centre)[axis]) {
                setCoordinate(next.gas.clumps[index], axis,
                              next.placeUnit().withRounded(std::clamp(value, 0.0, extentOf(next, axis))));
            }
        }
        return next;
    };
    const Point side{centre.x + clump.width.cgs(), centre.y};
    const double radius = pixelOf(side).x() - pixelOf(centre).x();
    middle.body = QRectF(pixelOf(centre), QSizeF()).adjusted(-radius, -radius, radius, radius);
    handles.push_back(middle);
    if (radius > 14) {
        handles.emplace_back(clumpSideHandle(index, centre.x, side)).visibility = Visibility::WithItsOwner;
    }
}

/// Returns the handle of the line of sight. It snaps to a galaxy, whose spectrum the telescope then takes.
Handle PlaneEditor::sightHandle() const {
    const Point end{std::min(scenario().length(), rangeOf(Side::Bottom).to), state().inputs().sight().height};
    const QPointF start = pixelOf({0, end.y});
    return {.name = "Line of sight",
            .at = end,
            .cursor = Qt::SizeVerCursor,
            .body = QRectF(start - QPointF(0, 5), pixelOf(end) + QPointF(0, 5)),
            .knob = Knob::Grip,
            .movesView = [this](Point to) {
                double nearest = 5; // The line snaps within this many pixels.
                double y = to.y;
                for (const Source& source : scenario().sources) {
                    const std::optional<Point> place = pointOf(source);
                    if (place && std::abs(pixelOf(*place).y() - pixelOf(to).y()) < nearest) {
                        nearest = std::abs(pixelOf(*place).y() - pixelOf(to).y());
                        y = place->y;
                    }
                }
                state().editView(
                    [share = std::clamp(y / scenario().height(), 0.0, 1.0)](View& view) { view.sight = share; });
            }};
}

Marks PlaneEditor::ownMarks() const {
    const Point end = sightHandle().at;
    Marks all;
    if (rangeOf(Side::Left).contains(end.y)) {
        const QLineF line(pixelOf({std::max(rangeOf(Side::Bottom).from, 0.0), end.y}), pixelOf(end));
        const double width = chartStyle().lineWidth / 2;
        const QColor ink(255, 255, 255, 190);
        all = {LineMark{line, QPen(QColor(0, 0, 0, 60), 3 * width)}, LineMark{line, QPen(ink, width)},
               nameOfSightLine(line.p2(), area(), chartStyle())};
        if (const std::optional<Point> crosshair = state().crosshair();
            crosshair && rangeOf(Side::Bottom).contains(crosshair->x)) {
            const QPointF at = pixelOf({crosshair->x, end.y});
            all.emplace_back(LineMark{{at - QPointF(0, 8), at + QPointF(0, 8)}, QPen(ink, 2 * width)});
        }
    }
    std::ranges::copy(HandleEditor::ownMarks(), std::back_inserter(all));
    markChosenSource(all);
    return all;
}

/// Rings and names the chosen one of several galaxies, so that it can be matched with its card.
void PlaneEditor::markChosenSource(Marks& marks) const {
    const std::size_t chosen = document().chosenSource();
    const std::optional<Point> place =
        scenario().sources.size() > 1 ? pointOf(scenario().sources[chosen]) : std::nullopt;
    if (!place || !plotArea().inside.contains(pixelOf(*place))) {
        return;
    }
    const QPointF at = pixelOf(*place);
    const double radius = 12 * std::sqrt(chartStyle().lineWidth / 2);
    QPainterPath ring;
    ring.addEllipse({}, radius, radius);
    marks.emplace_back(SymbolMark{at, ring, QPen(QColor(0, 0, 0, 130), 2 * chartStyle().lineWidth), {}});
    marks.emplace_back(SymbolMark{at, ring, QPen(Qt::white, chartStyle().lineWidth), {}});
    const bool above = at.y() > plotArea().inside.center().y();
    const double margin = 2 * chartStyle().line();
    marks.emplace_back(TextMark{.text = QString("Source %1").arg(chosen + 1),
                                .at = {std::max(std::min(at.x(), area().right() - margin), area().left() + margin),
                                       at.y() + (above ? -1 : 1) * (radius + 3)},
                                .anchor = Qt::AlignHCenter | (above ? Qt::AlignBottom : Qt::AlignTop),
                                .font = chartStyle().smallFont(),
                                .colour = Qt::white,
                                .background = QColor(0, 0, 0, 130),
                                .padding = {3, 0, 3, 0}});
}

void PlaneEditor::addFieldChoices(QMenu& menu) {
    const auto add = [&](const QString& title, std::optional<Field> field) {
        QAction* const action = menu.addAction(
            title, this, [this, field] { state().editView([field](View& view) { view.sceneField = field; }); });
        action->setCheckable(true);
        action->setChecked(state().view().sceneField == field);
    };
    add("The glowing gas", std::nullopt);
    menu.addSeparator();
    for (const Field field : fieldsOf(scenario())) {
        add(qt(info(field).title), field);
    }
}

void PlaneEditor::addGalaxy(Point point) {
    document().edit("Add galaxy", withGalaxyAt(scenario(), plane().placeOf(point)));
}

/// Adds the choice of the axis across which a volume's plane lies, and a slider that moves the plane along it.
void PlaneEditor::addPlaneControls() {
    constexpr int ticks = 1000;
    QToolButton* const axis = addButton("plane axis", "Choose the axis along which the plane moves.");
    auto* const depth = new QSlider(Qt::Horizontal);
    depth->setObjectName("plane depth");
    depth->setAccessibleName("Depth of the plane");
    depth->setToolTip("Move the plane through the cube.");
    depth->setRange(0, ticks);
    depth->setPageStep(ticks / 10);
    depth->setFixedWidth(8 * fontMetrics().height());
    addBesideTitle(depth);
    connect(depth, &QSlider::valueChanged, this, [this](int tick) {
        state().editView([tick](View& view) { view.planeDepth = static_cast<double>(tick) / ticks; });
    });
    connect(axis, &QToolButton::clicked, this, [this, axis] {
        auto* const menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addPlaneChoices(*menu, state());
        menu->popup(axis->mapToGlobal(axis->rect().bottomLeft()));
    });
    const auto show = [this, axis, depth] {
        const QSignalBlocker quiet(depth);
        const Scenario& solved = state().inputs().scenario();
        axis->setText(qt(nameOf(plane().normal)) + " ▾");
        depth->setSingleStep(std::max(ticks / solved.domain.cells, 1));
        depth->setValue(qRound(ticks * plane().depth / solved.length()));
    };
    connect(&state(), &ViewState::changed, this, show);
    show();
}

std::optional<Point> PlaneEditor::pointOf(const Source& source) const {
    const std::optional<Place> place = placeOf(scenario(), source);
    return place && liesIn(scenario(), plane(), *place, 0) ? std::optional(plane().pointOf(*place)) : std::nullopt;
}

void PlaneEditor::addEditActions(QMenu& menu, Point point) {
    menu.addAction("Add a galaxy here", this, [this, point] { addGalaxy(point); });
    menu.addAction("Add a clump here", this, [this, point] {
        const Place place = plane().placeOf(point);
        Scenario next = withNewClump(scenario(), place.x);
        for (const Coordinate axis : axesOf(next)) {
            setCoordinate(next.gas.clumps.back(), axis, roundedWithin(next, axis, place[axis]));
        }
        document().edit("Add clump", next);
    });
    addFieldChoices(*menu.addMenu("&Show"));
}

void PlaneEditor::doubleClickAt(QPointF pixel) {
    const Point point = pointAt(pixel);
    const std::optional<Handle> handle = handleAt(pixel);
    if (Interval{0, scenario().length()}.contains(point.x) && Interval{0, scenario().height()}.contains(point.y) &&
        (!handle || handle->knob != Knob::Ring)) {
        addGalaxy(point);
    }
}

/// On the line of sight, the maps' crosshair and the status line say what is there.
void PlaneEditor::hoverAt(std::optional<QPointF> pixel) {
    const bool onTheLine = pixel && sightHandle().body.contains(*pixel);
    state().setCrosshair(onTheLine ? std::optional(Point{pointAt(*pixel).x, state().inputs().time()}) : std::nullopt);
}

} // namespace ionfront
