#pragma once

#include <filesystem>
#include <optional>

namespace ionfront {

/// Returns how many cores' worth of time Linux's control groups allow this process, as they do in a container. Returns
/// nothing if there is no limit. `root` is the folder that holds proc and sys.
std::optional<double> cpuQuota(const std::filesystem::path& root = "/");

} // namespace ionfront
