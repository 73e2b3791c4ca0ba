#include "ui/charts/view/overlays.h"

#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/stars.h"

namespace ionfront {

std::span<const OverlayInfo> overlayTable() {
    static constexpr auto table = std::to_array<OverlayInfo>({
        {.overlay = Overlay::Front,
         .key = "front",
         .title = "Half-ionised front",
         .help = "The line on the maps along which half of the hydrogen is ionised."},
        {.overlay = Overlay::FastestChange,
         .key = "fastest-change",
         .title = "Fastest change",
         .help = "The paper's front: where N₀ falls fastest.",
         .offeredFor = [](const SampledRun& run) { return geometryOf(run.scenario()).hasFronts; }},
        {.overlay = Overlay::LightCone,
         .key = "light-cone",
         .title = "Light cone",
         .help = "The first light of each source. Nothing can happen ahead of it.",
         .offeredFor = [](const SampledRun& run) { return run.scenario().physics.lightSpeed.has_value(); }},
        {.overlay = Overlay::Exact,
         .key = "exact",
         .ownTitle = &GeometryInfo::Words::closedForm,
         .help = "This scenario has a solution in closed form, drawn dotted. For a sphere, or in expanding space, it "
                 "assumes pure hydrogen and "
                 "a sharp front.",
         .button = OverlayButton::OnEveryPage,
         .offeredFor =
             [](const SampledRun& run) {
                 return run.runInfo->exact || !run.runInfo->sharpFront.empty() || StromgrenSphere::of(run.scenario());
             }},
        {.overlay = Overlay::SteadyState,
         .key = "steady-state",
         .title = "Steady state",
         .help = "Where the gas would end up if the source shone for ever, from an independent differential equation.",
         .button = OverlayButton::OnCuts,
         .offeredFor = [](const SampledRun& run) { return run.runInfo->steadyState.has_value(); }},
        {.overlay = Overlay::Stencil,
         .key = "stencil",
         .title = "Stencil",
         .help = "Play the march cell by cell. Each needs only the light from its neighbour (orange) and its own past "
                 "(blue).",
         .button = OverlayButton::OnEveryPage,
         .offeredFor =
             [](const SampledRun& run) {
                 const Domain& domain = run.scenario().domain;
                 return std::max(domain.cells, domain.steps) <= 40 && !run.isPreview() && litSide(run.scenario());
             }},
        {.overlay = Overlay::Edges,
         .key = "edges",
         .title = "EDGES",
         .help = "The absorption that the EDGES antenna reported in 2018. It is disputed: SARAS 3 has not found it, "
                 "and it is twice as deep as any gas of standard cosmology can make it.",
         .button = OverlayButton::OnDawn,
         .offeredFor = [](const SampledRun& run) { return hasDawn(run.scenario()); }},
    });
    return table;
}

} // namespace ionfront
