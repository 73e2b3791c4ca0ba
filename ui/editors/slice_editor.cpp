#include "ui/editors/slice_editor.h"

#include "core/base/limits.h"
#include "core/editing/edits.h"
#include "core/editing/galaxies.h"
#include "ui/common/wording.h"
#include "ui/editors/gas_handles.h"
#include "ui/render/text_width.h"

#include <QInputDialog>
#include <QMenu>
#include <QToolButton>

namespace ionfront {
namespace {

Handle galaxyHandle(std::size_t index, Point at) {
    const auto move = [index, at](Scenario next, Point to) {
        Source& source = next.sources[index];
        const auto within = [&next](double value, double end) {
            return next.placeUnit().withRounded(std::clamp(value, 0.0, 0.995 * end));
        };
        source.position = to.x == at.x ? source.position : within(to.x, next.length());
        source.y = to.y == at.y ? source.y : within(to.y, next.height());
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

SliceEditor::SliceEditor(Document& document, ViewState& state, QWidget* parent)
    : HandleEditor(document, state, Ink::OnMap, parent) {
    setObjectName("slice");
    QToolButton* const chooser = addTitleButton();
    chooser->setObjectName("slice chooser");
    chooser->setToolTip("Choose what the scene shows.");
    connect(chooser, &QToolButton::clicked, this, [this, chooser] {
        auto* const menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addFieldChoices(*menu);
        menu->popup(chooser->mapToGlobal(chooser->rect().bottomLeft()));
    });
    connect(addButton("Galaxies…", "Put galaxies on the densest peaks of the gas."), &QToolButton::clicked, this,
            &SliceEditor::askForGalaxies);
    connect(&document, &Document::sourceChosen, this, &SliceEditor::updateMarks);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything || what == Change::Time) {
            invalidate();
        } else if (what == Change::Crosshair && isVisible()) {
            updateMarks();
        }
    });
}

QString SliceEditor::help() const {
    return "Drag a galaxy, a clump or the line of sight, along which the maps lie. Double-click to add a galaxy; "
           "right-click to add a clump.";
}

Chart SliceEditor::build(const Chart& /*shown*/) const {
    const Chart next = sceneBeneathHandles();
    state().hold(next, HeldRanges::Extent::Whole);
    return next;
}

std::vector<Handle> SliceEditor::handles() const {
    std::vector<Handle> all;
    for (std::size_t i = 0; i < scenario().sources.size(); ++i) {
        if (const std::optional<Point> place = pointOf(scenario(), scenario().sources[i])) {
            all.push_back(galaxyHandle(i, *place));
        }
    }
    for (std::size_t i = 0; i < scenario().gas.clumps.size(); ++i) {
        appendClumpHandles(all, i);
    }
    all.push_back(sightHandle());
    return all;
}

void SliceEditor::appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const {
    const Clump& clump = scenario().gas.clumps[index];
    const Point centre{clump.centre.cgs(), heightOf(scenario(), clump.y)};
    Handle middle = clumpHandle(scenario(), index, centre);
    middle.moved = [index, centre](Scenario next, Point to) {
        Clump& moved = next.gas.clumps[index];
        moved.centre = to.x == centre.x ? moved.centre : next.placeUnit().withRounded(to.x);
        moved.y = to.y == centre.y ? moved.y : next.placeUnit().withRounded(std::clamp(to.y, 0.0, next.height()));
        return next;
    };
    const Point side{centre.x + clump.width.cgs(), centre.y};
    const double radius = pixelOf(side).x() - pixelOf(centre).x();
    middle.body = QRectF(pixelOf(centre), QSizeF()).adjusted(-radius, -radius, radius, radius);
    handles.push_back(middle);
    if (radius > 14) {
        handles.emplace_back(clumpSideHandle(scenario(), index, side)).visibility = Visibility::WithItsOwner;
    }
}

/// Returns the handle of the line of sight. It snaps to a galaxy, whose spectrum the telescope then takes.
Handle SliceEditor::sightHandle() const {
    const Point end{std::min(scenario().length(), rangeOf(Side::Bottom).to), state().inputs().sightHeight()};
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
                    const std::optional<Point> place = pointOf(scenario(), source);
                    if (place && std::abs(pixelOf(*place).y() - pixelOf(to).y()) < nearest) {
                        nearest = std::abs(pixelOf(*place).y() - pixelOf(to).y());
                        y = place->y;
                    }
                }
                state().editView(
                    [share = std::clamp(y / scenario().height(), 0.0, 1.0)](View& view) { view.sight = share; });
            }};
}

Marks SliceEditor::ownMarks() const {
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
void SliceEditor::markChosenSource(Marks& marks) const {
    const std::size_t chosen = document().chosenSource();
    const std::optional<Point> place =
        scenario().sources.size() > 1 ? pointOf(scenario(), scenario().sources[chosen]) : std::nullopt;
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

void SliceEditor::addFieldChoices(QMenu& menu) {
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

void SliceEditor::addGalaxy(Point point) {
    document().edit("Add galaxy", withGalaxyAt(scenario(), point));
}

void SliceEditor::askForGalaxies() {
    bool agreed = false;
    const int count = QInputDialog::getInt(
        this, "Galaxies",
        "How many? They take the place of all sources, on the densest\npeaks, and switch on one after another.", 16, 1,
        limits::sources, 1, &agreed);
    if (agreed) {
        document().edit("Place galaxies", withGalaxiesOnPeaks(scenario(), count));
    }
}

void SliceEditor::addEditActions(QMenu& menu, Point point) {
    menu.addAction("Add a galaxy here", this, [this, point] { addGalaxy(point); });
    menu.addAction("Add a clump here", this, [this, point] {
        Scenario next = withNewClump(scenario(), std::clamp(point.x, 0.0, scenario().length()));
        next.gas.clumps.back().y = next.placeUnit().withRounded(std::clamp(point.y, 0.0, next.height()));
        document().edit("Add clump", next);
    });
    addFieldChoices(*menu.addMenu("&Show"));
}

void SliceEditor::doubleClickAt(QPointF pixel) {
    const Point point = pointAt(pixel);
    const std::optional<Handle> handle = handleAt(pixel);
    if (Interval{0, scenario().length()}.contains(point.x) && Interval{0, scenario().height()}.contains(point.y) &&
        (!handle || handle->knob != Knob::Ring)) {
        addGalaxy(point);
    }
}

/// On the line of sight, the maps' crosshair and the status line say what is there.
void SliceEditor::hoverAt(std::optional<QPointF> pixel) {
    const bool onTheLine = pixel && sightHandle().body.contains(*pixel);
    state().setCrosshair(onTheLine ? std::optional(Point{pointAt(*pixel).x, state().inputs().time()}) : std::nullopt);
}

} // namespace ionfront
