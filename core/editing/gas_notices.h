#pragma once

#include "core/editing/notices.h"

namespace ionfront {

/// Each of these returns a notice if the scenario assumes something about the gas that real gas would not do.
std::optional<Notice> noHeat(const Scenario& scenario);
std::optional<Notice> coldIons(const Scenario& scenario);
std::optional<Notice> colderThanTheUniverse(const Scenario& scenario);
std::optional<Notice> starsBeforeTheStart(const Scenario& scenario);
std::optional<Notice> couplingBeforeTheStars(const Scenario& scenario);
std::optional<Notice> noElectronsLeftOver(const Scenario& scenario);
std::optional<Notice> backgroundInShieldedGas(const Scenario& scenario);

} // namespace ionfront
