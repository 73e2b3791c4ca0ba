#include "ui/charts/view.h"

#include "core/scenario/sources.h"

namespace ionfront {

bool PlotInputs::offers(Overlay overlay) const {
    switch (overlay) {
    case Overlay::LightCone:
        return scenario().physics.lightSpeed.has_value();
    case Overlay::Exact:
        return run.runInfo->exact || StromgrenSphere::of(scenario());
    case Overlay::SteadyState:
        return run.runInfo->steadyState.has_value();
    case Overlay::Stencil:
        return std::max(scenario().domain.cells, scenario().domain.steps) <= 40 && !run.isPreview() &&
               litSide(scenario());
    default:
        return true;
    }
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
