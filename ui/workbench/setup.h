#pragma once

#include "ui/charts/view.h"

/// Lesson links, such as "example=b&source.1.flux=3e5&view.page=front", and the state that they change. Examples use
/// them too.
namespace ionfront {

/// A scenario with its view and its pinned run.
struct Setup {
    Scenario scenario;
    View view;
    std::optional<Scenario> pinned;
    std::optional<Scenario> opened; ///< the example that the last link has opened, before its edits
};

/// The parts are example=NAME, a scenario's KEY=VALUE, view.KEY=VALUE, pin=on or off, and pin.KEY=VALUE.
/// Throws InputError.
Setup afterLink(Setup setup, std::string_view link);

/// An example with the view that it opens on.
Setup setupOfExample(std::string_view name);

/// Solves the scenario and the pinned one. Throws SolverError.
PlotInputs solvedInputs(const Setup& setup, const std::stop_token& stop = {});

} // namespace ionfront
