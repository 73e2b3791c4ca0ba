#pragma once

#include "core/base/input_error.h"
#include "core/scenario/scenario.h"

#include <QString>

#include <map>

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

/// Lets a scenario name its tables by path. Without it, no file is read.
struct TableFolder {
    QString path;                     ///< The folder to which the tables' paths are relative.
    std::vector<std::string> notices; ///< An account of what was read from each file, and how.

    /// The keys that would give a second unit to a column of the gas's table that has been converted already.
    std::vector<std::string> spentUnitKeys;

    /// The last of the settings so far that gave the gas's table a unit. A new table would undo it.
    std::string lastUnitKey;

    MovedFiles moved;
    QString missing; ///< The last file that was named and is not there.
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
ScenarioFile readScenario(const QString& path, const MovedFiles& moved = {});

/// Applies "KEY=VALUE". The result is not validated as a whole, since the next setting may complete it.
void applySetting(Scenario& scenario, std::string_view setting, TableFolder* tables = nullptr);

} // namespace ionfront
