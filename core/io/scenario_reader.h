#pragma once

#include "core/base/input_error.h"
#include "core/base/job_control.h"
#include "core/parameters/address.h"

#include <QString>

#include <map>
#include <set>

/// The functions here throw an InputError that names the key and, in a file, the line.
namespace ionfront {

inline constexpr int scenarioFormat = 1;

/// Gives the new place of each file that is no longer where a scenario says.
using MovedFiles = std::map<QString, QString>;

/// A scenario cannot be read, because a file that it names is not there.
class MissingFileError : public InputError {
public:
    MissingFileError(const std::string& message, QString path) : InputError(message), path_(std::move(path)) {}

    [[nodiscard]] const QString& path() const { return path_; }

private:
    QString path_;
};

/// Says that a file has given its numbers a unit, which the scenario cannot replace.
struct UnitOfFile {
    Address values; ///< The parameter that was read from the file.
    Address key;    ///< The parameter that would give its unit.
    Quantity unit;
};

struct ImportedCube;

/// Lets a scenario name its files by path, and holds what reading them has shown. Without it, no file is read.
struct TableFolder {
    QString path;                     ///< The folder to which the files' paths are relative.
    std::vector<std::string> notices; ///< An account of what was read from each file, and how.

    /// The keys that the user sets in the same file or command. They go before what a simulation's file says, and a
    /// unit among them answers a doubt.
    std::set<std::string> givenKeys;

    std::vector<UnitOfFile> unitsOfFiles;

    /// The last of the settings so far that gave the gas's table a unit. A new table would undo it.
    std::optional<Address> lastTableUnit;

    std::shared_ptr<const ImportedCube> lastCube; ///< A pinned run with the same cube need not read it again.
    MovedFiles moved;
    QString missing; ///< The last file that was named and is not there.
    JobControl control;
};

/// An entry of a file's [view], as --view would give it. Only the plots know what it means.
struct ViewEntry {
    std::string key, value;
    std::size_t line = 0;

    bool operator==(const ViewEntry&) const = default;
};

struct ScenarioFile {
    Scenario scenario;
    std::vector<std::string> notices;
    std::vector<ViewEntry> view; ///< The entries of [view], in the order of the file.
    std::optional<Scenario> pinned;
};

ScenarioFile parseScenarioFile(std::string_view toml, TableFolder* tables = nullptr);
ScenarioFile readScenario(const QString& path, const MovedFiles& moved = {}, const JobControl& control = {});

/// Applies "KEY=VALUE". The result is not validated as a whole, since the next setting may complete it.
void applySetting(Scenario& scenario, std::string_view setting, TableFolder* tables = nullptr);

} // namespace ionfront
