#pragma once

#include <map>
#include <string>

namespace ionfront {

/// Names a file that a scenario refers to, and is not saved with.
struct FileReference {
    std::string path; ///< The path is absolute. A scenario file has it relative to its own folder.

    /// What the user has said about how to read the file, by the keys of { file = "…", … }.
    std::map<std::string, std::string> choices;

    bool operator==(const FileReference&) const = default;
};

} // namespace ionfront
