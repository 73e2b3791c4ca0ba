#pragma once

#include "core/simulations/cube_import.h"
#include "core/tables/matrix_formats.h"

/// These functions make a scenario of a simulation's gas and sources. They throw InputError.
namespace ionfront {

/// Gives a slice a plane, with its unit if it has one. In static space, multiples of the mean keep a unit that the user
/// has set, which then stands for that mean.
void setPlaneFrom(Scenario& scenario, const ImportedPlane& plane);

/// Makes a cube the gas of a volume, a plane of it that of a slice, or a line of it the profile along x.
void setGasFrom(Scenario& scenario, const ImportedCube& imported);

/// Returns a scenario without gas or sources, of the geometry that suits a part of a cube, with real atoms.
Scenario emptyScenarioFor(CubePart part);

/// Gives a scenario that has its size, redshift and gas a grid that is quick to solve, a duration and a mean free path.
void prepareToReionise(Scenario& scenario);

/// Makes the catalogue that of one source, which is added if there are fewer. Haloes get the brightness with which they
/// reionise the gas within the run. Returns a sentence about that, if there is anything to say.
std::string setCatalogue(Scenario& scenario, std::size_t source, const SourceCatalogue& catalogue);

/// Adds a source that can reionise the gas within the run: at its densest place, or at the left of a slab. Returns a
/// sentence that says so.
std::string addStandInSource(Scenario& scenario);

} // namespace ionfront
