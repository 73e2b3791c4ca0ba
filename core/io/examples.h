#pragma once

#include "core/scenario/scenario.h"

#include <span>

namespace ionfront {

enum class Shelf : std::uint8_t { Paper, Classic, ToTry };

struct Example {
    std::string_view name;
    Shelf shelf;
    std::string_view view; ///< the cue that makes its point
};

std::span<const Example> examples();

/// Both throw InputError for an unknown name.
const Example& exampleNamed(std::string_view name);
Scenario loadExample(std::string_view name);

} // namespace ionfront
