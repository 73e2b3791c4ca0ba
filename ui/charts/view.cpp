#include "ui/charts/view.h"

#include "core/scenario/sources.h"

namespace ionfront {

bool Scene::offers(Overlay overlay) const {
    switch (overlay) {
    case Overlay::LightCone:
        return scenario().physics.lightSpeed.has_value();
    case Overlay::Exact:
        return run.basis->exact || StromgrenSphere::of(scenario());
    case Overlay::SteadyState:
        return run.basis->steadyState.has_value();
    case Overlay::Stencil:
        return std::max(scenario().domain.cells, scenario().domain.steps) <= 40 && !run.isPreview() &&
               litSide(scenario());
    default:
        return true;
    }
}

int Scene::cursorStops() const {
    return run.thinning().rows() * (shows(Overlay::Stencil) ? run.thinning().columns() : 1);
}

Pane Scene::possible(Pane pane) const {
    if (!run.has({pane.channel.field})) {
        return {{Field::NeutralFraction}};
    }
    const auto groups = std::ssize(run.basis->groups.wavelengths);
    if (pane.channel.group && (groups < 2 || *pane.channel.group >= groups)) {
        pane = {{Field::Intensity}, pane.comparison};
    }
    return pane.comparison != Comparison::None && !pinned ? Pane{pane.channel} : pane;
}

} // namespace ionfront
