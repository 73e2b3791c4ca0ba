#pragma once

#include "core/parameters/address.h"

/// These functions convert a parameter's value to and from text, and check it against its limits.
namespace ionfront {

/// Reads a value of any form but a table or a matrix. Throws InputError if the text is not such a value.
Value parseValue(const Address& address, std::string_view text, Unit bareUnit);

/// Throws InputError if the value lies outside the parameter's limits.
void checkLimits(const Address& address, const Value& value);

std::string prettyValue(const Parameter& parameter, const Value& value);

} // namespace ionfront
