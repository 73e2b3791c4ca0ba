#pragma once

#include "core/editing/notices.h"

namespace ionfront {

/// Returns the median density of the cube at the brightest points of a source's catalogue, over the cube's mean. The
/// cube's axes are first given the names in `order`, so that "zyx" swaps x and z. Returns nothing if there are too few
/// points to tell, or the cube is uniform.
std::optional<double> overdensityAtSources(const Scenario& scenario, const Source& source,
                                           std::string_view order = "xyz");

/// Returns the renaming of the cube's axes with which the points lie in dense gas, if they do not as they are.
std::optional<std::string> betterOrderOfAxes(const Scenario& scenario, const Source& source);

/// Returns a notice if a catalogue's points do not lie in the dense gas of the cube, as galaxies do.
std::optional<Notice> sourcesAvoidTheGas(const Scenario& scenario);

/// Returns a notice if a plane or a cube in proper units has the mean density of today at an earlier time.
std::optional<Notice> densitiesLookComoving(const Scenario& scenario);

/// Returns a notice if the default ambient gas adds noticeably to a simulation's.
std::optional<Notice> ambientBeneathImport(const Scenario& scenario);

} // namespace ionfront
