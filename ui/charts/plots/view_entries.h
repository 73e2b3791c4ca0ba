#pragma once

#include "core/io/scenario_reader.h"
#include "ui/charts/view/view.h"

/// These functions turn a view into the entries of a file's [view], and back.
namespace ionfront {

/// Returns an entry for each setting that differs from the plain view.
std::vector<ViewEntry> entriesOf(const View& view, const Scenario& scenario);

/// Returns the view that the entries describe. Throws InputError, naming the line.
View viewOf(const std::vector<ViewEntry>& entries, const Scenario& scenario);

} // namespace ionfront
