#include "core/io/examples.h"

#include "core/base/input_error.h"
#include "core/base/lookup.h"
#include "core/base/text.h"
#include "core/io/text_file.h"

namespace ionfront {
namespace {

using enum Topic;

constexpr auto exampleTable = std::to_array<Example>({
    {"a", Fronts, Billing::Paper},
    {"b", Fronts, Billing::Paper},
    {"c", Fronts, Billing::Paper},
    {"d", Fronts, Billing::Paper},
    {"b1", Clumps, Billing::Paper},
    {"b2", Clumps, Billing::Paper},
    {"b3", Clumps, Billing::Paper},
    {"b4", Clumps, Billing::Paper},
    {"s1", Sources, Billing::Paper},
    {"b-three-colours", Heat, Billing::Paper},
    {"steady-state", Fronts, Billing::Paper},
    {"sensitivity", Clumps, Billing::Paper},
    {"iliev1", Bubbles},
    {"iliev2", Heat},
    {"iliev2-helium", Heat, Billing::Showpiece},
    {"iliev0", Heat},
    {"iliev3", Clumps},
    {"o-star", Bubbles},
    {"quasar", Bubbles},
    {"relic", Sources},
    {"no-recombination", Fronts},
    {"universe", Universe, Billing::Showpiece},
    {"dawn", Telescopes},
    {"galaxy", Universe},
    {"reionisation", Universe, Billing::Showpiece},
    {"quasar-z6", Telescopes},
    {"quasar-z7.5", Telescopes, Billing::Showpiece},
    {"x-rays", Telescopes},
    {"two-bubbles", Sources, Billing::Showpiece},
    {"three-galaxies", Sources, Billing::Showpiece},
    {"shadow", Clumps},
    {"patch", Universe},
    {"facing", Sources},
    {"slow-light", Fronts},
    {"inside", Sources},
    {"flicker", Sources},
    {"clumpy", Clumps},
});

} // namespace

std::span<const Example> examples() {
    return exampleTable;
}

ScenarioFile exampleFile(std::string_view name) {
    if (std::ranges::find(exampleTable, name, &Example::name) == exampleTable.end()) {
        throw InputError("there is no example " + inQuotes(name) + "; choose from " +
                         listOf(exampleTable, &Example::name));
    }
    return parseScenarioFile(readTextFile(":/examples/" + QString::fromUtf8(name) + ".toml"));
}

Scenario loadExample(std::string_view name) {
    return exampleFile(name).scenario;
}

} // namespace ionfront
