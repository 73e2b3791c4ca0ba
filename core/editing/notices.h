#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// A warning about something in a scenario that is valid but probably not meant.
struct Notice {
    std::string text;
    std::string remedy; ///< The label of the button that applies `remedied`, or empty if there is no remedy.
    Scenario remedied;
};

/// Returns the notices that can be found without solving, with the gravest first. Watched wavelength groups add to the
/// memory that a run needs.
std::vector<Notice> noticesFor(const Scenario& scenario, std::size_t watchedGroups = 0);

/// Returns a notice whose remedy gives the scenario about `wanted` cells, or as many as are allowed.
Notice withMoreCells(const Scenario& scenario, const std::string& text, double wanted);

Notice frontOutrunsLight(const Scenario& scenario);
Notice withExponentialScheme(const Scenario& scenario, const std::string& text);

} // namespace ionfront
