#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// What has changed that bears on the result, a phrase each: "Source 1 flux 10⁵ cm⁻² s⁻¹ → 9×10⁴ cm⁻² s⁻¹".
std::vector<std::string> differences(const Scenario& before, const Scenario& after);

/// Whether they differ in no more than title and notes.
bool samePhysics(Scenario one, const Scenario& other);

} // namespace ionfront
