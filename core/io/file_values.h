#pragma once

#include "core/io/scenario_reader.h"

namespace ionfront {

/// Reads the file that the entries of { file = "…", … } name into a table, a plane, a cube or a catalogue. Also sets
/// the units that the file gives, and a simulation's size and cosmology. Any doubt is an InputError.
void setFromFile(Scenario& scenario, const Address& address, FileChoices entries, TableFolder& tables);

/// Returns whether a value is to be passed over, because it is a unit that a file has given already. Throws InputError
/// if it would give a file's numbers a second unit.
bool repeatsUnitOfFile(const Address& address, const Value& value, TableFolder& tables);

} // namespace ionfront
