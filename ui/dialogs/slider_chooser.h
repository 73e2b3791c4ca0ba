#pragma once

#include "core/scenario/scenario.h"

#include <QWidget>

#include <set>

/// Which parameters, by key, are shown while presenting.
namespace ionfront {

/// The ambient density, and the first two clumps' peaks and sources' brightness.
std::set<std::string> usualSliders();

/// Nothing if the user cancels.
std::optional<std::set<std::string>> askForSliders(QWidget* parent, const Scenario& scenario,
                                                   std::set<std::string> keys);

} // namespace ionfront
