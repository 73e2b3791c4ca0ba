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
QString titleOf(const Scene& scene, const Pane& pane);

Measure lengthMeasure(const Scenario& scenario);
Measure timeMeasure(const Scenario& scenario);
Measure measureOf(const Scenario& scenario, Field field);

/// Over the scene's zoom.
Axis xAxisOf(const Scene& scene);
Axis timeAxisOf(const Scene& scene);

/// Ranges follow from the scenario and not from the results, so that they hold still while rows stream in. Only the
/// temperature and comparisons have to look at the results.
Axis axisOf(const Scene& scene, const Pane& pane);

Colours coloursOf(const Pane& pane);

} // namespace ionfront
