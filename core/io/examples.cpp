#include "core/io/examples.h"

#include "core/base/input_error.h"
#include "core/base/lookup.h"
#include "core/base/text.h"
#include "core/io/text_file.h"

namespace ionfront {
namespace {

using enum ExampleGroup;

constexpr auto all = std::to_array<Example>({
    {"a", Paper},
    {"b", Paper},
    {"c", Paper},
    {"d", Paper},
    {"b1", Paper},
    {"b2", Paper},
    {"b3", Paper},
    {"b4", Paper},
    {"s1", Paper},
    {"b-three-colours", Paper},
    {"steady-state", Paper},
    {"sensitivity", Paper},
    {"iliev1", Classic},
    {"iliev2", Classic},
    {"iliev2-helium", Classic},
    {"iliev0", Classic},
    {"iliev3", Classic},
    {"o-star", Classic},
    {"quasar", Classic},
    {"relic", Classic},
    {"no-recombination", Classic},
    {"galaxy", Universe},
    {"reionisation", Universe},
    {"quasar-z6", Universe},
    {"quasar-z7.5", Universe},
    {"x-rays", Universe},
    {"two-bubbles", Slices},
    {"shadow", Slices},
    {"patch", Slices},
    {"facing", ToTry},
    {"slow-light", ToTry},
    {"inside", ToTry},
    {"flicker", ToTry},
    {"clumpy", ToTry},
});

} // namespace

std::span<const Example> examples() {
    return all;
}

ScenarioFile exampleFile(std::string_view name) {
    if (std::ranges::find(all, name, &Example::name) == all.end()) {
        throw InputError("there is no example " + inQuotes(name) + "; choose from " + listOf(all, &Example::name));
    }
    return parseScenarioFile(readTextFile(":/examples/" + QString::fromUtf8(name) + ".toml"));
}

Scenario loadExample(std::string_view name) {
    return exampleFile(name).scenario;
}

} // namespace ionfront
