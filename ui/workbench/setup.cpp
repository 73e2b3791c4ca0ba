#include "ui/workbench/setup.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/io/examples.h"
#include "core/io/scenario_writer.h"
#include "core/parameters/validation.h"
#include "ui/charts/plots/catalogue.h"
#include "ui/charts/plots/view_entries.h"
#include "ui/charts/plots/view_settings.h"

namespace ionfront {
namespace {

void apply(Setup& setup, std::string_view part) {
    constexpr std::string_view view = "view.";
    constexpr std::string_view pin = "pin.";
    const auto [key, value] = keyAndValue(part);
    if (key == "example") {
        setup = {.scenario = loadExample(value)};
        setup.opened = setup.scenario;
    } else if (key == "pin" && (value == "on" || value == "off")) {
        setup.pinned = value == "on" ? std::optional(setup.scenario) : std::nullopt;
    } else if (key == "pin") {
        throw InputError("pin", "expected on or off, not " + inQuotes(value));
    } else if (key == "run") {
        if (value != "stop" && value != "finish") {
            throw InputError("run", "expected stop or finish, not " + inQuotes(value));
        }
        setup.stopped = value == "stop";
    } else if (key.starts_with(pin)) {
        setup.pinned = setup.pinned.value_or(setup.scenario);
        applySetting(*setup.pinned, part.substr(pin.size()));
    } else if (key.starts_with(view)) {
        applyViewSetting(setup.view, setup.scenario, part.substr(view.size()));
    } else {
        applySetting(setup.scenario, part);
    }
}

} // namespace

Setup afterLink(Setup setup, std::string_view link) {
    setup.opened.reset();
    setup.stopped = false;
    for (const std::string_view part : split(link, '&')) {
        if (!trimmed(part).empty()) {
            apply(setup, trimmed(part));
        }
    }
    validate(setup.scenario);
    if (setup.pinned) {
        validate(*setup.pinned);
    }
    return setup;
}

Setup setupOf(const ScenarioFile& file) {
    return {file.scenario, viewOf(file.view, file.scenario), file.pinned};
}

Setup setupOfExample(std::string_view name) {
    return setupOf(exampleFile(name));
}

SetupFile readSetup(const QString& path, const MovedFiles& moved, const JobControl& control) {
    const ScenarioFile file = readScenario(path, moved, control);
    try {
        return {setupOf(file), file.notices};
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

std::string fileTextOf(const Setup& setup, const QString& folder) {
    return scenarioFileText(
        {.scenario = setup.scenario, .view = entriesOf(setup.view, setup.scenario), .pinned = setup.pinned}, folder);
}

} // namespace ionfront
