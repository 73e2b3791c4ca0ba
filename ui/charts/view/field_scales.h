#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// How x, t and the fields are named and scaled.
namespace ionfront {

/// "light-2-ratio". It is also the id of the map's colour bar.
std::string nameOf(const MapSettings& map);

/// "t = 200 Myr, z = 7.52"
QString momentText(const Scenario& scenario, double time);

/// "Light at 422 Å"
QString titleOf(const PlotInputs& inputs, FieldChoice field);

AxisQuantity lengthMeasure(const Scenario& scenario);
AxisQuantity timeMeasure(const Scenario& scenario);
AxisQuantity measureOf(const Scenario& scenario, Field field);

/// The automatic axes, before the view's adjustments.
Axis xAxisOf(const PlotInputs& inputs);
Axis timeAxisOf(const PlotInputs& inputs);
Axis colourBarOf(const PlotInputs& inputs, const MapSettings& map);

Colours coloursOf(const MapSettings& map);

/// Every plot draws an ion in this colour and with this marker.
CurveStyle curveStyleOf(Subject subject);

} // namespace ionfront
