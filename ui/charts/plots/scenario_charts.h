#pragma once

#include "core/scenario/geometry.h"
#include "ui/charts/view/view.h"

/// These charts show what the user has set up. The editors put their handles on them.
namespace ionfront {

Chart densityChart(const PlotInputs& inputs);

/// Returns a chart with each source as a bar on the time axis, as high as it is bright.
Chart scheduleChart(const PlotInputs& inputs);

/// Returns a source's first pulse, as far as it lies within the run.
Interval firstPulse(const Scenario& scenario, const Source& source);

/// Returns the geometry of the beams that the schedule shows. In a slice it shows plane waves only if there is no other
/// source.
const GeometryInfo& scheduledBeam(const Scenario& scenario);

/// Beyond this number, sources are not named in the schedule, and share one card of the panel.
inline constexpr std::size_t fewSources = 4;

} // namespace ionfront
