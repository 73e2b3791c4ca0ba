#pragma once

#include <map>
#include <string>

namespace ionfront {

/// What the user has said about how to read a file, by the keys of { file = "…", … }.
using FileChoices = std::map<std::string, std::string>;

/// Names a file that a scenario refers to, and is not saved with.
struct FileReference {
    std::string path; ///< The path is absolute. A scenario file has it relative to its own folder.
    FileChoices choices;

    bool operator==(const FileReference&) const = default;
};

} // namespace ionfront
