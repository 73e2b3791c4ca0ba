#include "ui/editors/gas_handles.h"

#include "core/editing/edits.h"

namespace ionfront {
namespace {

Handle ofClump(Handle handle, std::size_t index) {
    handle.owner = QString("clump %1").arg(index + 1);
    handle.name += " " + handle.owner;
    handle.removed = [index](Scenario next) { return withoutClump(std::move(next), index); };
    return handle;
}

} // namespace

Handle sourceHandle(const Scenario& scenario, std::size_t index, Point at, const Axis& axis) {
    const auto move = [index, at, axis, whole = axis.whole.value_or(Interval{0, scenario.length()})](Scenario next,
                                                                                                     Point to) {
        constexpr double snap = 0.012;
        auto& position = next.sources[index].position;
        const auto snapsTo = [&](double edge) {
            return std::abs(axis.shareOf(whole.clamp(to.x)) - axis.shareOf(edge)) < snap;
        };
        if (to.x != at.x && (snapsTo(whole.from) || snapsTo(whole.to))) {
            position = snapsTo(whole.from) ? Edge::Left : Edge::Right;
        } else if (to.x != at.x) {
            position = next.placeUnit().withRounded(to.x);
        }
        return next;
    };
    return {.name = QString("Place source %1").arg(index + 1),
            .at = at,
            .cursor = Qt::SizeHorCursor,
            .knob = Knob::Star,
            .label = scenario.sources.size() > 1 ? QString::number(index + 1) : QString(),
            .moved = move,
            .owner = QString("source %1").arg(index + 1),
            .removed = [index](Scenario next) { return withoutSource(std::move(next), index); }};
}

Handle clumpHandle(const Scenario& scenario, std::size_t index, Point at) {
    const auto move = [index, at, beneath = at.y - scenario.gas.clumps[index].peak.cgs()](Scenario next, Point to) {
        Clump& clump = next.gas.clumps[index];
        clump.centre = to.x == at.x ? clump.centre : next.placeUnit().withRounded(to.x);
        clump.peak = to.y == at.y ? clump.peak : clump.peak.withRounded(std::max(to.y - beneath, 0.0));
        return next;
    };
    return ofClump({.name = "Move", .at = at, .moved = move}, index);
}

Handle clumpSideHandle(std::size_t index, double centre, Point at) {
    const auto widen = [index, centre](Scenario next, Point to) {
        next.gas.clumps[index].width =
            next.placeUnit().withRounded(std::max(std::abs(to.x - centre), next.length() / 1000));
        return next;
    };
    return ofClump({.name = "Resize", .at = at, .cursor = Qt::SizeHorCursor, .knob = Knob::Grip, .moved = widen},
                   index);
}

double placeForNewClump(const Scenario& scenario) {
    const double length = scenario.length();
    Point best;
    for (int tenth = 1; tenth < 10; ++tenth) {
        const double x = length * tenth / 10;
        double room = 1.5 * std::min(x, length - x);
        for (const Clump& clump : scenario.gas.clumps) {
            room = std::min(room, std::abs(x - clump.centre.cgs()));
        }
        best = room > best.y || tenth == 1 ? Point{x, room} : best;
    }
    return best.x;
}

} // namespace ionfront
