#pragma once

#include "core/io/scenario_reader.h"
#include "ui/charts/view/view.h"

/// A set-up is a scenario with all that was prepared around it. It comes from a file or from lesson links such as
/// "example=b&source.1.flux=3e5&view.page=front".
namespace ionfront {

struct Setup {
    Scenario scenario;
    View view;
    std::optional<Scenario> pinned;
    std::optional<Scenario> opened; ///< This is the example that the last link has opened, before its edits.
    bool stopped = false;           ///< The last link shows the results only up to the time cursor.
};

/// Returns the set-up that a link leads to. Its parts are example=NAME, a scenario's KEY=VALUE, view.KEY=VALUE, pin=on
/// or off, pin.KEY=VALUE, and run=stop or finish. Throws InputError.
Setup afterLink(Setup setup, std::string_view link);

/// Both throw InputError if the view does not fit the scenario.
Setup setupOf(const ScenarioFile& file);
Setup setupOfExample(std::string_view name);

struct SetupFile {
    Setup setup;
    std::vector<std::string> notices;
};

/// Reads a scenario file with its view and its pinned run. Throws InputError, naming the file and the line.
SetupFile readSetup(const QString& path, const MovedFiles& moved = {}, const JobControl& control = {});

/// Returns the text of a file that will lie in this folder. Without one, it refers to cubes and catalogues by absolute
/// paths.
std::string fileTextOf(const Setup& setup, const QString& folder = {});

} // namespace ionfront
