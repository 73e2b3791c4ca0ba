#include "ui/workbench/cue.h"

#include "core/analysis/picture_job.h"
#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/io/examples.h"
#include "core/io/scenario_reader.h"
#include "core/parameters/validation.h"
#include "ui/charts/catalogue.h"
#include "ui/charts/view_settings.h"

namespace ionfront {
namespace {

void apply(Stage& stage, std::string_view part) {
    constexpr std::string_view view = "view.";
    constexpr std::string_view pin = "pin.";
    const auto [key, value] = keyAndValue(part);
    if (key == "example") {
        stage = {.scenario = loadExample(value)};
        stage.opened = stage.scenario;
    } else if (key == "pin" && (value == "on" || value == "off")) {
        stage.pinned = value == "on" ? std::optional(stage.scenario) : std::nullopt;
    } else if (key == "pin") {
        throw InputError("pin", "expected on or off, not " + inQuotes(value));
    } else if (key.starts_with(pin)) {
        stage.pinned = stage.pinned.value_or(stage.scenario);
        applySetting(*stage.pinned, part.substr(pin.size()));
    } else if (key.starts_with(view)) {
        applyViewSetting(stage.view, stage.scenario, part.substr(view.size()));
    } else {
        applySetting(stage.scenario, part);
    }
}

} // namespace

Stage afterCue(Stage stage, std::string_view cue) {
    stage.opened.reset();
    for (const std::string_view part : split(cue, '&')) {
        if (!trimmed(part).empty()) {
            apply(stage, trimmed(part));
        }
    }
    validate(stage.scenario);
    if (stage.pinned) {
        validate(*stage.pinned);
    }
    return stage;
}

Stage stageOfExample(std::string_view name) {
    return afterCue({}, "example=" + std::string(name) + "&" + std::string(exampleNamed(name).view));
}

Scene sceneOf(const Stage& stage, const std::stop_token& stop) {
    const std::vector<int> groups = groupsOf(stage.view);
    return {.run = solvedPicture({stage.scenario, groups}, stop),
            .pinned = stage.pinned ? std::optional(solvedPicture({*stage.pinned, groups}, stop)) : std::nullopt,
            .view = stage.view};
}

} // namespace ionfront
