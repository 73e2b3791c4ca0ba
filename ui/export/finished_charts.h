#pragma once

#include "core/base/job_control.h"
#include "ui/charts/plots/catalogue.h"

/// Exports are made from a whole run at full resolution, never from a preview.
namespace ionfront {

/// Returns the inputs with a whole run of the scenario, and solves for it unless they have it already. Throws
/// SolverError.
PlotInputs finishedInputs(PlotInputs inputs, const Scenario& scenario, const std::vector<PlotChoice>& plots,
                          const JobControl& control);

/// Returns where the time cursor crosses a plot, if one of its axes measures the time or a frequency that follows it.
std::optional<TimeCursor> timeCursorOf(const PlotInputs& inputs, const PlotChoice& plot);

/// Returns the charts of a figure. Each one that has an axis of time gets the time cursor, which a figure may show.
std::vector<Chart> chartsOf(const PlotInputs& inputs, const std::vector<PlotChoice>& plots);

/// Returns a note for each caption that a figure leaves out. A caption may credit data or state an assumption, which
/// the author's own caption then has to do.
QStringList notesForCaption(const std::vector<Chart>& charts, const std::vector<PlotChoice>& plots);

} // namespace ionfront
