#pragma once

#include "core/parameters/address.h"

#include <toml++/toml.h>

/// These functions read one parameter's value from TOML, and throw InputError if it is wrong.
namespace ionfront {

std::optional<double> numberIn(const toml::node& node);

/// Returns the entries of { file = "…", … } if the node names a file for a parameter that can be read from one.
std::optional<FileChoices> fileEntriesIn(const toml::node& node, const Address& address);

/// Returns a value that is written out in the node.
Value valueFrom(const toml::node& node, const Address& address);

} // namespace ionfront
