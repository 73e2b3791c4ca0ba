#pragma once

#include "ui/charts/axis.h"
#include "ui/charts/view.h"

/// How x, t and the fields are named and scaled.
namespace ionfront {

struct FieldName {
    std::string_view key; ///< in --plot and in lessons
    const char* title;
    const char* symbol;
    const char* column; ///< in CSV, before the unit
    Colours colours;
    const char* help;
};

const FieldName& nameOf(Field field);

/// "Light at 422 Å", "Neutral gas ÷ pinned"
QString titleOf(const PlotInputs& inputs, const MapSettings& map);

AxisQuantity lengthMeasure(const Scenario& scenario);
AxisQuantity timeMeasure(const Scenario& scenario);
AxisQuantity measureOf(const Scenario& scenario, Field field);

/// Over the scene's zoom.
Axis xAxisOf(const PlotInputs& inputs);
Axis timeAxisOf(const PlotInputs& inputs);

/// Ranges follow from the scenario and not from the results, so that they hold still while rows stream in. Only the
/// temperature and comparisons have to look at the results.
Axis axisOf(const PlotInputs& inputs, const MapSettings& map);

Colours coloursOf(const MapSettings& map);

} // namespace ionfront
