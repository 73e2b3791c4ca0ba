#include "ui/editors/schedule_editor.h"

#include "core/scenario/edits.h"
#include "core/scenario/light.h"
#include "core/scenario/schedule.h"
#include "ui/plots/field_scales.h"
#include "ui/plots/theme.h"

#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace ionfront {
namespace {

constexpr std::size_t mostPulsesDrawn = 300;

/// The first pulse, as far as it lies within the run.
Interval spanOf(const Scenario& scenario, const Source& source) {
    const Interval run{0, scenario.duration()};
    return {run.clamp(source.on.cgs()), source.off ? run.clamp(source.off->cgs()) : run.to};
}

/// The brightness against time: pulse by pulse, or as means where it varies or flickers too fast to draw.
std::vector<Point> outlineOf(const Scenario& scenario, const Source& source) {
    const Interval run{0, scenario.duration()};
    const double brightness = brightnessOf(scenario, source).cgs();
    const std::vector<Interval> pulses = pulsesWithin(source, run, mostPulsesDrawn);
    std::vector<Point> points;
    if (source.lightCurve.empty() && pulses.size() < mostPulsesDrawn) {
        for (const Interval pulse : pulses) {
            points.insert(points.end(),
                          {{pulse.from, 0}, {pulse.from, brightness}, {pulse.to, brightness}, {pulse.to, 0}});
        }
        return points;
    }
    constexpr int samples = 400;
    for (int i = 0; i < samples; ++i) {
        const Interval part{run.to * i / samples, run.to * (i + 1) / samples};
        points.push_back({part.middle(), brightness * exposure(source, part) / part.size()});
    }
    return points;
}

QString placeOf(const Scenario& scenario, const Source& source) {
    if (scenario.spherical()) {
        return "at the centre";
    }
    if (const auto* const inside = std::get_if<Quantity>(&source.position)) {
        return "at " + QString::fromStdString(prettyText(*inside));
    }
    return std::get<Edge>(source.position) == Edge::Left ? "from the left" : "from the right";
}

} // namespace

ScheduleEditor::ScheduleEditor(Document& document, QWidget* parent) : HandleEditor(document, theme::light, parent) {
    setTitle("Sources");
    setToolTip("When each source shines. Drag a bar's ends to switch it on and off, its top to make it brighter,\n"
               "and its body to move it in time. Right-click a bar to remove it.");
    connect(addButton("+ Source", "Add a source of ionising light."), &QToolButton::clicked, this,
            &ScheduleEditor::addSource);
    fitAxes();
}

void ScheduleEditor::addSource() {
    document().edit("Add source", withNewSource(scenario()));
}

void ScheduleEditor::fitAxes() {
    const Quantity typical = brightnessOf(scenario(), Source{});
    std::vector<double> levels;
    for (const Source& source : scenario().sources) {
        if (const double brightness = brightnessOf(scenario(), source).cgs(); brightness > 1e-30) {
            levels.insert(levels.end(), {brightness, brightness * std::max(source.lightCurve.largest(), 1.0)});
        }
    }
    if (levels.empty()) {
        levels.push_back(typical.cgs());
    }
    const auto [faintest, brightest] = std::ranges::minmax(levels);
    const Unit unit = scenario().timeUnit();
    setAxis(Side::Bottom, {axisLabel("t", unit), {0, scenario().duration()}, info(unit).cgs});
    setAxis(Side::Left, {axisLabel(scenario().spherical() ? "Q" : "I", typical.unit),
                         decadesAround({faintest / 20, brightest * 3}), 1, Scale::Logarithmic});
}

double ScheduleEditor::heightOf(const Source& source) const {
    return rangeOf(Side::Left).clamp(brightnessOf(scenario(), source).cgs());
}

QRectF ScheduleEditor::barOf(const Source& source) const {
    const Interval span = spanOf(scenario(), source);
    return {pixelOf({span.from, heightOf(source)}), pixelOf({span.to, rangeOf(Side::Left).from})};
}

/// A bar that reaches the end of the run never switches off, unless it has to repeat.
void ScheduleEditor::setSpan(Scenario& scenario, std::size_t index, Interval span) {
    Source& source = scenario.sources[index];
    const Interval old = spanOf(scenario, source);
    if (span.from != old.from) {
        source.on = rounded(span.from, scenario.timeUnit());
    }
    if (span.to != old.to) {
        const bool toTheEnd = span.to >= scenario.duration() * (1 - 1e-9) && !source.repeat;
        source.off = toTheEnd ? std::nullopt : std::optional(rounded(span.to, scenario.timeUnit()));
    }
    if (source.off && source.off->cgs() <= source.on.cgs()) { // a pulse so short that rounding closed it
        source.off = Quantity::fromCgs(source.on.cgs() + span.size(), scenario.timeUnit());
    }
    if (source.off && source.repeat && source.repeat->cgs() < source.off->cgs() - source.on.cgs()) {
        source.repeat = Quantity::fromCgs(source.off->cgs() - source.on.cgs(), source.repeat->unit);
    }
}

std::vector<Handle> ScheduleEditor::handles() const {
    // Where bars overlap, the smaller comes first, or it could not be reached.
    std::vector<Handle> all;
    for (std::size_t i = 0; i < scenario().sources.size(); ++i) {
        appendHandles(all, i);
    }
    std::ranges::stable_sort(all, {}, [](const Handle& handle) { return handle.body.width() * handle.body.height(); });
    return all;
}

void ScheduleEditor::appendHandles(std::vector<Handle>& handles, std::size_t index) const {
    const Source& source = scenario().sources[index];
    const Interval span = spanOf(scenario(), source);
    const QRectF bar = barOf(source);
    const double height = heightOf(source);
    const double halfway = pointAt(bar.center()).y;
    const double shortest = scenario().duration() / 200;
    const QString owner = QString("source %1").arg(index + 1);
    const auto add = [&](Handle handle) {
        handle.name += " " + owner;
        handle.owner = owner;
        handle.removed = [index](Scenario next) { return withoutSource(std::move(next), index); };
        handles.push_back(std::move(handle));
    };
    const auto respan = [index](const auto& spanFor) {
        return [index, spanFor](Scenario next, Point to) {
            setSpan(next, index, spanFor(to.x));
            return next;
        };
    };
    add({.name = "Brighten",
         .at = {span.middle(), height},
         .cursor = Qt::SizeVerCursor,
         .body = QRectF(bar.left(), bar.top() - 5, bar.width(), 10),
         .moved = [index, height](Scenario next, Point to) {
             Quantity& brightness = next.spherical() ? next.sources[index].rate : next.sources[index].flux;
             brightness = to.y == height ? brightness : rounded(to.y, brightness.unit);
             return next;
         }});
    add({.name = "Switch on",
         .at = {span.from, halfway},
         .cursor = Qt::SizeHorCursor,
         .body = QRectF(bar.left() - 4, bar.top(), 8, bar.height()),
         .moved = respan(
             [=](double time) { return Interval{std::max(std::min(time, span.to - shortest), 0.0), span.to}; })});
    add({.name = "Switch off",
         .at = {span.to, halfway},
         .cursor = Qt::SizeHorCursor,
         .body = QRectF(bar.right() - 4, bar.top(), 8, bar.height()),
         .moved = respan([=](double time) { return Interval{span.from, std::max(time, span.from + shortest)}; })});
    add({.name = "Move",
         .at = {span.from, halfway},
         .cursor = Qt::OpenHandCursor,
         .body = bar,
         .hasKnob = false,
         .moved = respan([=, end = scenario().duration()](double time) {
             const double start = std::min(time, end - shortest);
             return Interval{start, start + span.size()};
         })});
}

void ScheduleEditor::fillMenu(QMenu& menu, Point /*point*/) {
    menu.addAction("Add a source", this, &ScheduleEditor::addSource);
}

void ScheduleEditor::paintContent(QPainter& painter) {
    const std::vector<Source>& sources = scenario().sources;
    if (sources.empty()) {
        paintNotice(painter, "There is no source, so the gas stays dark.");
    }
    for (const Source& source : sources) {
        paintCurve(painter, outlineOf(scenario(), source), QPen(theme::light, 2), theme::translucent(theme::light, 45));
    }
    std::vector<QRectF> labels;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        const QRectF bar = barOf(sources[i]).adjusted(9, 6, -6, 0);
        const QString full = QString("Source %1, %2").arg(i + 1).arg(placeOf(scenario(), sources[i]));
        const QString text =
            painter.fontMetrics().horizontalAdvance(full) < bar.width() ? full : QString::number(i + 1);
        QRectF label(bar.topLeft(), painter.fontMetrics().size(0, text) + QSize(2, 0));
        while (std::ranges::any_of(labels, [&label](const QRectF& other) { return other.intersects(label); })) {
            label.translate(0, label.height());
        }
        if (label.width() < bar.width() + 4 && label.bottom() < bar.bottom()) {
            painter.fillRect(label.adjusted(-3, 0, 1, 0), theme::translucent(theme::paper, 220));
            painter.setPen(theme::ink);
            painter.drawText(labels.emplace_back(label), text);
        }
    }
}

} // namespace ionfront
