#pragma once

#include "core/scenario/scenario.h"

#include <span>

namespace ionfront {

enum class ExampleGroup : std::uint8_t { Paper, Classic, ToTry };

struct Example {
    std::string_view name;
    ExampleGroup group;
    std::string_view view; ///< a lesson link that sets the view with which the example opens
};

std::span<const Example> examples();

/// Both throw InputError for an unknown name.
const Example& exampleNamed(std::string_view name);
Scenario loadExample(std::string_view name);

} // namespace ionfront
