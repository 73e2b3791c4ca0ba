#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// These functions name and scale x, t and the fields.
namespace ionfront {

/// Returns a map's name, such as "light-2-ratio". It is also the id of the map's colour bar.
std::string nameOf(const MapSettings& map);

/// Returns a time with its redshift, such as "t = 200 Myr, z = 7.52".
QString momentText(const Scenario& scenario, double time);

/// Returns a field's title, such as "Light at 422 Å".
QString titleOf(const PlotInputs& inputs, FieldChoice field);

/// Returns a coordinate of a plane as text, such as "y = 4 kpc".
QString coordinateText(const Scenario& scenario, Coordinate along, double value);

/// Returns a redshift as text, such as "z = 7.52".
QString redshiftText(double redshift);

AxisQuantity redshiftMeasure();
AxisQuantity lengthMeasure(const Scenario& scenario, Coordinate along = Coordinate::X);
AxisQuantity timeMeasure(const Scenario& scenario);
AxisQuantity measureOf(const Scenario& scenario, Field field);

/// Returns the frequencies, in MHz, at which the 21 cm line of a run is seen.
Interval frequenciesOf(const Scenario& scenario);

/// These return the automatic axes, before the view's adjustments.
Axis xAxisOf(const PlotInputs& inputs);
Axis timeAxisOf(const PlotInputs& inputs);
Axis frequencyAxisOf(const PlotInputs& inputs);
Axis colourBarOf(const PlotInputs& inputs, const MapSettings& map);

/// Returns the usual colours of a subject. In all of them neutral gas is grey and ionised gas pink, as in the scene.
Colours coloursOf(Subject subject);
Colours coloursOf(const MapSettings& map);

/// Returns the colour and the marker in which every plot draws a subject, such as an ion.
CurveStyle curveStyleOf(Subject subject);

} // namespace ionfront
