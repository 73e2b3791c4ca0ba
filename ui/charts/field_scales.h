#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// How x, t and the fields are named and scaled.
namespace ionfront {

/// "Light at 422 Å", "Neutral gas ÷ pinned"
QString titleOf(const PlotInputs& inputs, const MapSettings& map);

AxisQuantity lengthMeasure(const Scenario& scenario);
AxisQuantity timeMeasure(const Scenario& scenario);
AxisQuantity measureOf(const Scenario& scenario, Field field);

/// Over the view's zoom.
Axis xAxisOf(const PlotInputs& inputs);
Axis timeAxisOf(const PlotInputs& inputs);

/// The colour bar of a map.
Axis axisOf(const PlotInputs& inputs, const MapSettings& map);

Colours coloursOf(const MapSettings& map);
CurveStyle curveStyleOf(Subject subject);

} // namespace ionfront
