#include "core/io/examples.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/io/scenario_reader.h"
#include "core/io/text_file.h"

namespace ionfront {
namespace {

using enum ExampleGroup;

constexpr auto all = std::to_array<Example>({
    {"a", Paper, "view.times=0,2,4"},
    {"b", Paper, "view.times=0,2,4&view.time=1"},
    {"c", Paper, "view.page=front&view.time=2"},
    {"d", Paper, "view.page=front&view.time=2&pin.source.1.flux=1e5"},
    {"b1", Paper, "view.page=front"},
    {"b2", Paper, "view.page=front"},
    {"b3", Paper, ""},
    {"b4", Paper, "view.page=photons"},
    {"s1", Paper, "view.times=0.6,5,15,20"},
    {"b-three-colours", Paper,
     "view.maps=light-1,light-2,light-3&view.page=spectrum&view.time=0.5&view.control=source.1.spectrum.wavelengths"},
    {"steady-state", Paper, "view.times=0,2,4,8&view.overlays=front,steady-state"},
    {"sensitivity", Paper, "pin.source.1.flux=1e5&view.maps=neutral,neutral-ratio,light&view.time=4"},
    {"iliev1", Classic, "view.maps=fraction,change,light&view.page=bubble&view.time=100&view.overlays=front,exact"},
    {"iliev2", Classic,
     "view.maps=fraction,temperature,light&view.times=10,100,500&view.control=source.1.spectrum.temperature"},
    {"iliev2-helium", Classic, "view.maps=fraction,he2,he3&view.page=ions&view.time=100&view.control=gas.helium"},
    {"o-star", Classic, "view.maps=fraction,he2,light&view.page=bubble&view.time=2kyr"},
    {"quasar", Classic, "view.maps=fraction,he3,temperature&view.page=ions&view.time=10&view.x=1Mpc"},
    {"relic", Classic, "view.maps=fraction,temperature,light&view.page=history&view.x=1.5&view.control=source.1.off"},
    {"no-recombination", Classic, "view.time=2"},
    {"facing", ToTry, "view.page=front&view.time=2"},
    {"slow-light", ToTry, "view.page=front&view.overlays=front,light-cone&view.control=physics.light_speed"},
    {"inside", ToTry, "view.time=2"},
    {"flicker", ToTry, "view.maps=fraction,change,light&view.page=history&view.x=1&view.control=source.1.repeat"},
    {"clumpy", ToTry, "view.page=front&view.overlays=front"},
});

} // namespace

std::span<const Example> examples() {
    return all;
}

const Example& exampleNamed(std::string_view name) {
    const auto example = std::ranges::find(all, name, &Example::name);
    if (example == all.end()) {
        std::vector<std::string> names;
        std::ranges::transform(all, std::back_inserter(names),
                               [](const Example& each) { return std::string(each.name); });
        throw InputError("there is no example " + inQuotes(name) + "; choose from " + joined(names, ", "));
    }
    return *example;
}

Scenario loadExample(std::string_view name) {
    return parseScenario(readTextFile(":/examples/" + QString::fromUtf8(exampleNamed(name).name) + ".toml"));
}

} // namespace ionfront
