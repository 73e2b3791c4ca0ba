#pragma once

#include "core/parameters/address.h"

/// A parameter's value to and from text, and against its limits.
namespace ionfront {

/// Reads any form but a table. Throws InputError.
Value parseValue(const Address& address, std::string_view text, Unit bareUnit);

/// Throws InputError.
void checkLimits(const Address& address, const Value& value);

std::string prettyValue(const Parameter& parameter, const Value& value);

} // namespace ionfront
