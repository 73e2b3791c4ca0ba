#pragma once

#include "core/io/scenario_reader.h"
#include "core/parameters/address.h"

#include <toml++/toml.h>

/// These functions read one parameter's value from TOML, and throw InputError if it is wrong. If `tables` is null, the
/// value may not name a file.
namespace ionfront {

std::optional<double> numberIn(const toml::node& node);

Value valueFromText(std::string_view text, const Address& address, TableFolder* tables);
Value valueFrom(const toml::node& node, const Address& address, TableFolder* tables);

} // namespace ionfront
