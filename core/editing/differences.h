#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// One value that differs between two scenarios, in words.
struct Difference {
    std::string label;      ///< The full label, such as "Source 1 flux".
    std::string shortLabel; ///< A label such as "flux", without the source's number if there is only one.
    std::string before, after;

    /// Returns a text such as "Source 1 flux 10⁵ cm⁻² s⁻¹ → 9×10⁴ cm⁻² s⁻¹".
    [[nodiscard]] std::string text() const;
};

/// Returns the differences that affect the result, with the most important first.
std::vector<Difference> differences(const Scenario& before, const Scenario& after);

/// A scenario's geometry, and whether it expands. Runs of different kinds share neither their scales nor all their
/// quantities.
struct ScenarioKind {
    Geometry geometry;
    bool expands;

    static ScenarioKind of(const Scenario& scenario) { return {scenario.domain.geometry, scenario.expands()}; }
    bool operator==(const ScenarioKind&) const = default;
};

/// Returns a warning if a pinned run starts at another redshift, so that its times and places are not the other run's.
/// It is empty otherwise.
std::string otherStartCaveat(const Scenario& pinned, const Scenario& shown);

/// Returns whether two scenarios differ in nothing but their titles and notes.
bool samePhysics(Scenario one, const Scenario& other);

} // namespace ionfront
