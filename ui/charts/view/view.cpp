#include "ui/charts/view/view.h"

#include "core/analysis/sampling/mesh_cuts.h"
#include "core/base/lookup.h"
#include "core/editing/differences.h"
#include "core/scenario/geometry.h"
#include "ui/charts/view/overlays.h"
#include "ui/common/wording.h"

namespace ionfront {

std::span<const ComparisonInfo> comparisonTable() {
    static constexpr auto table = std::to_array<ComparisonInfo>(
        {{Comparison::None, "", ""}, {Comparison::Ratio, "-ratio", "÷"}, {Comparison::Difference, "-difference", "−"}});
    return table;
}

const ComparisonInfo& info(Comparison comparison) {
    return rowWith(comparisonTable(), &ComparisonInfo::comparison, comparison);
}

bool PlotInputs::offers(Overlay overlay) const {
    return rowWith(overlayTable(), &OverlayInfo::overlay, overlay).offeredFor(run);
}

RunNames PlotInputs::runNames() const {
    if (!pinned) {
        return {};
    }
    const std::vector<Difference> changes = differences(pinned->scenario(), scenario());
    if (changes.empty()) {
        return {"", "no change"};
    }
    const auto nameBy = [&changes](std::string Difference::* value, const char* ifUnclear) {
        const std::size_t named = changes.size() == 2 ? 2 : 1;
        QStringList parts;
        for (const Difference& change : std::span(changes).first(named)) {
            parts << qt(change.before == change.after ? ifUnclear + change.shortLabel
                                                      : change.shortLabel + " " + change.*value);
        }
        return parts.join(", ") + (changes.size() > named ? ", …" : "");
    };
    return {nameBy(&Difference::after, "this "), nameBy(&Difference::before, "another ")};
}

PlotInputs PlotInputs::unsolved(const Scenario& scenario) const {
    return {.run = {std::make_shared<const RunInfo>(RunInfo{scenario})}, .pinned = pinned, .view = view, .held = held};
}

Sight PlotInputs::sight() const {
    const Sight usual = usualSight(scenario(), geometryOf(scenario()).hasDepth() ? view.planeNormal : Coordinate::Z);
    return {{usual.plane.normal, view.planeDepth ? *view.planeDepth * scenario().length() : usual.plane.depth},
            view.sight ? *view.sight * scenario().height() : usual.height};
}

void PlotInputs::followSightLine() {
    if (geometryOf(scenario()).isLine()) { // A pinned slice keeps the line that it has.
        return;
    }
    const Sight line = sight();
    run = cutAlong(std::move(run), line);
    previous = previous ? std::optional(cutAlong(*previous, line)) : std::nullopt;
    pinned = pinned ? std::optional(cutAlong(*pinned, line)) : std::nullopt;
}

int PlotInputs::cursorStops() const {
    return run.thinning().rows() * (shows(Overlay::Stencil) ? run.thinning().columns() : 1);
}

MapSettings PlotInputs::possible(MapSettings map) const {
    if (!run.has({map.channel.field})) {
        return {{Field::NeutralFraction}};
    }
    const auto groups = std::ssize(run.runInfo->groups.wavelengths);
    if (map.channel.group && (groups < 2 || !geometryOf(scenario()).hasGroupLight || *map.channel.group >= groups)) {
        map = {{Field::Intensity}, map.comparison};
    }
    return map.comparison != Comparison::None && !pinned ? MapSettings{map.channel} : map;
}

} // namespace ionfront
