#pragma once

#include "core/scenario/geometry.h"
#include "ui/charts/view/view.h"

/// What the user has set up; the editors put their handles on these.
namespace ionfront {

Chart densityChart(const PlotInputs& inputs);

/// Each source as a bar on the time axis, as high as it is bright.
Chart scheduleChart(const PlotInputs& inputs);

/// A source's first pulse, as far as it lies within the run.
Interval firstPulse(const Scenario& scenario, const Source& source);

/// That of the sources which the schedule shows: in a slice, plane waves only if there is no other.
const GeometryInfo& scheduledBeam(const Scenario& scenario);

/// More are not named in the schedule, and share one card of the panel.
inline constexpr std::size_t fewSources = 4;

} // namespace ionfront
