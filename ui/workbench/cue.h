#pragma once

#include "ui/charts/view.h"

/// A cue sets the stage: "example=b&source.1.flux=3e5&view.page=front". It is all that an example or a lesson can do.
namespace ionfront {

struct Stage {
    Scenario scenario;
    View view;
    std::optional<Scenario> pinned;
    std::optional<Scenario> opened; ///< the example that the last cue has opened, before its edits
};

/// The parts are example=NAME, a scenario's KEY=VALUE, view.KEY=VALUE, pin=on or off, and pin.KEY=VALUE.
/// Throws InputError.
Stage afterCue(Stage stage, std::string_view cue);

/// An example on the view that makes its point.
Stage stageOfExample(std::string_view name);

/// Solves it. Throws SolverError.
Scene sceneOf(const Stage& stage, const std::stop_token& stop = {});

} // namespace ionfront
