#include "ui/charts/view.h"

#include "core/base/lookup.h"
#include "ui/charts/overlays.h"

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

int PlotInputs::cursorStops() const {
    return run.thinning().rows() * (shows(Overlay::Stencil) ? run.thinning().columns() : 1);
}

MapSettings PlotInputs::possible(MapSettings map) const {
    if (!run.has({map.channel.field})) {
        return {{Field::NeutralFraction}};
    }
    const auto groups = std::ssize(run.runInfo->groups.wavelengths);
    if (map.channel.group && (groups < 2 || *map.channel.group >= groups)) {
        map = {{Field::Intensity}, map.comparison};
    }
    return map.comparison != Comparison::None && !pinned ? MapSettings{map.channel} : map;
}

} // namespace ionfront
