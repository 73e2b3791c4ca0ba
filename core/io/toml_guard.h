#pragma once

#include <string_view>

namespace ionfront {

/// Refuses TOML that is nested too deeply or has too many values, before a parser spends stack or memory on it.
/// Throws InputError.
void checkTomlSize(std::string_view toml);

} // namespace ionfront
