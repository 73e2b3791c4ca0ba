#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// One value that differs between two scenarios, in words.
struct Difference {
    std::string label;      ///< "Source 1 flux"
    std::string shortLabel; ///< "flux", if there is only one source
    std::string before, after;

    /// "Source 1 flux 10⁵ cm⁻² s⁻¹ → 9×10⁴ cm⁻² s⁻¹"
    [[nodiscard]] std::string text() const;
};

/// Those that bear on the result, the weightiest first.
std::vector<Difference> differences(const Scenario& before, const Scenario& after);

/// Runs of different kinds share neither their scales nor all their quantities.
struct ScenarioKind {
    Geometry geometry;
    bool expands;

    static ScenarioKind of(const Scenario& scenario) { return {scenario.domain.geometry, scenario.expands()}; }
    bool operator==(const ScenarioKind&) const = default;
};

/// Whether they differ in no more than title and notes.
bool samePhysics(Scenario one, const Scenario& other);

} // namespace ionfront
