#pragma once

#include "core/io/scenario_reader.h"

#include <span>

namespace ionfront {

enum class ExampleGroup : std::uint8_t { Paper, Classic, Universe, Slices, ToTry };

struct Example {
    std::string_view name;
    ExampleGroup group;
};

std::span<const Example> examples();

/// These two throw InputError for an unknown name.
ScenarioFile exampleFile(std::string_view name);
Scenario loadExample(std::string_view name);

} // namespace ionfront
