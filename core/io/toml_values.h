#pragma once

#include "core/io/scenario_reader.h"
#include "core/parameters/address.h"

#include <toml++/toml.h>

/// One parameter's value from TOML. Without `tables`, no file may be named. These throw InputError.
namespace ionfront {

std::optional<double> numberIn(const toml::node& node);

Value valueFromText(std::string_view text, const Address& address, TableFolder* tables);
Value valueFrom(const toml::node& node, const Address& address, TableFolder* tables);

} // namespace ionfront
