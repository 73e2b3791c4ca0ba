#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Something that is valid but probably not meant.
struct Notice {
    std::string text;
    std::string remedy; ///< what a button would say; empty if there is none
    Scenario remedied;
};

/// Those that need no solve, the gravest first. Watched wavelength groups add to the memory that a run needs.
std::vector<Notice> noticesFor(const Scenario& scenario, std::size_t watchedGroups = 0);

/// With a button for that many cells, or as many as are allowed.
Notice withMoreCells(const Scenario& scenario, const std::string& text, double wanted);

Notice frontOutrunsLight(const Scenario& scenario);
Notice withExponentialScheme(const Scenario& scenario, const std::string& text);

} // namespace ionfront
