#include "ui/editors/schedule_editor.h"

#include "core/base/numbers.h"
#include "core/editing/edits.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "ui/charts/plots/scenario_charts.h"

#include <QMenu>
#include <QToolButton>

namespace ionfront {

ScheduleEditor::ScheduleEditor(Document& document, ViewState& state, QWidget* parent)
    : HandleEditor(document, state, Ink::Light, parent) {
    connect(addButton("+ Source", "Add a source of ionising light."), &QToolButton::clicked, this,
            &ScheduleEditor::addSource);
}

QString ScheduleEditor::help() const {
    return "Drag a bar's ends to switch its source on and off, its top to make it brighter, and its body to move it in "
           "time. Right-click it to remove it.";
}

QString ScheduleEditor::sideEffectsSince(const Scenario& start) const {
    return std::ranges::equal(start.sources, scenario().sources, {}, &Source::repeat, &Source::repeat)
               ? ""
               : "The longer pulse has also lengthened the source's Repeat.";
}

void ScheduleEditor::addSource() {
    document().edit("Add source", withNewSource(scenario()));
}

double ScheduleEditor::heightOf(const Source& source) const {
    return rangeOf(Side::Left).clamp(brightnessOf(scenario(), source).cgs());
}

QRectF ScheduleEditor::barOf(const Source& source) const {
    const Interval span = firstPulse(scenario(), source);
    const Interval shown = rangeOf(Side::Bottom);
    return {pixelOf({shown.clamp(span.from), heightOf(source)}),
            pixelOf({shown.clamp(span.to), rangeOf(Side::Left).from})};
}

/// A source whose bar reaches the end of the run gets no time to switch off, unless it repeats.
void ScheduleEditor::setSpan(Scenario& scenario, std::size_t index, Interval span) {
    Source& source = scenario.sources[index];
    const Interval old = firstPulse(scenario, source);
    if (span.from != old.from) {
        source.on = Quantity::rounded(span.from, scenario.timeUnit());
    }
    if (span.to != old.to) {
        const bool toTheEnd = span.to >= scenario.duration() * (1 - 1e-9) && !source.repeat;
        source.off = toTheEnd ? std::nullopt : std::optional(Quantity::rounded(span.to, scenario.timeUnit()));
    }
    if (source.off && source.off->cgs() <= source.on.cgs()) { // Rounding has closed a very short pulse.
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
        if (&beamOf(scenario(), scenario().sources[i]) == &scheduledBeam(scenario())) {
            appendHandles(all, i);
        }
    }
    std::ranges::stable_sort(all, {}, [](const Handle& handle) { return handle.body.width() * handle.body.height(); });
    return all;
}

void ScheduleEditor::appendHandles(std::vector<Handle>& handles, std::size_t index) const {
    const Source& source = scenario().sources[index];
    const Interval span = firstPulse(scenario(), source);
    const QRectF bar = barOf(source);
    const double height = heightOf(source);
    const double halfway = pointAt(bar.center()).y;
    const double shortest = scenario().duration() / 200;
    const QString owner = QString("source %1").arg(index + 1);
    const auto add = [&](Handle handle) {
        handle.name += " " + owner;
        handle.owner = owner;
        handle.visibility = scenario().sources.size() > fewSources ? Visibility::WithItsOwner : Visibility::Always;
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
         .at = {pointAt(bar.center()).x, height},
         .cursor = Qt::SizeVerCursor,
         .body = QRectF(bar.left(), bar.top() - 5, bar.width(), 10),
         .moved = [index, height](Scenario next, Point to) {
             Source& edited = next.sources[index];
             Quantity& brightness = edited.*beamOf(next, edited).brightness;
             if (edited.starFormation != StarFormation::None && to.y != height) {
                 const double fraction = brightness.number > 0 ? edited.escapeFraction * to.y / brightness.cgs() : 0.01;
                 edited.escapeFraction = roundedToDigits(std::min(fraction, 1.0), 3);
             }
             brightness = to.y == height ? brightness : Quantity::rounded(to.y, brightness.unit);
             return next;
         }});
    add({.name = "Switch on",
         .at = {onAxis(span.from), halfway},
         .cursor = Qt::SizeHorCursor,
         .body = QRectF(pixelOf({onAxis(span.from), height}).x() - 4, bar.top(), 8, bar.height()),
         .knob = Knob::Grip,
         .moved = respan(
             [=](double time) { return Interval{std::max(std::min(time, span.to - shortest), 0.0), span.to}; })});
    add({.name = "Switch off",
         .at = {span.to, halfway},
         .cursor = Qt::SizeHorCursor,
         .body = QRectF(pixelOf({span.to, height}).x() - 4, bar.top(), 8, bar.height()),
         .knob = Knob::Grip,
         .moved = respan([=](double time) { return Interval{span.from, std::max(time, span.from + shortest)}; })});
    const double grabbed = rangeOf(Side::Bottom).clamp(span.from);
    add({.name = "Move",
         .at = {grabbed, halfway},
         .cursor = Qt::OpenHandCursor,
         .body = bar,
         .knob = Knob::None,
         .moved = respan([=, end = scenario().duration()](double time) {
             const double start = std::clamp(time == 0 ? 0 : time - grabbed + span.from, 0.0, end - shortest);
             return Interval{start, start + span.size()};
         })});
}

void ScheduleEditor::addEditActions(QMenu& menu, Point /*point*/) {
    menu.addAction("Add a source", this, &ScheduleEditor::addSource);
}

} // namespace ionfront
