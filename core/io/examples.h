#pragma once

#include "core/io/scenario_reader.h"

#include <span>

namespace ionfront {

enum class Topic : std::uint8_t { Fronts, Clumps, Sources, Bubbles, Heat, Universe, Telescopes };

/// Where the gallery shows an example besides under its topic.
enum class Billing : std::uint8_t { None, Showpiece, Paper };

struct Example {
    std::string_view name;
    Topic topic;
    Billing billing = Billing::None;
};

std::span<const Example> examples();

/// These two throw InputError for an unknown name.
ScenarioFile exampleFile(std::string_view name);
Scenario loadExample(std::string_view name);

} // namespace ionfront
