#pragma once

#include "core/simulations/simulation_import.h"
#include "ui/charts/model/chart.h"

namespace ionfront {

/// Returns a picture of a simulation's gas with its brightest sources on it. A volume is projected along z.
Chart previewOfSimulation(const ImportedSimulation& simulation);

} // namespace ionfront
