#pragma once

#include "core/io/scenario_reader.h"
#include "ui/charts/view/view.h"

/// A view to and from the entries of a file's [view].
namespace ionfront {

/// Only what differs from the plain view.
std::vector<ViewEntry> entriesOf(const View& view, const Scenario& scenario);

/// Throws InputError, naming the line.
View viewOf(const std::vector<ViewEntry>& entries, const Scenario& scenario);

} // namespace ionfront
