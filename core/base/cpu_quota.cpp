#include "core/base/cpu_quota.h"

#include <algorithm>
#include <fstream>
#include <string>

namespace ionfront {

namespace {

/// Returns the quota that one group sets. Version 2 of the control groups writes the time and its period into one
/// file, and version 1 into two. They write "max" and -1 for no limit.
std::optional<double> quotaOfGroup(const std::filesystem::path& group) {
    double time = 0;
    double period = 0;
    if (!(std::ifstream(group / "cpu.max") >> time >> period)) {
        std::ifstream(group / "cpu.cfs_quota_us") >> time;
        std::ifstream(group / "cpu.cfs_period_us") >> period;
    }
    return time > 0 && period > 0 ? std::optional(time / period) : std::nullopt;
}

} // namespace

std::optional<double> cpuQuota(const std::filesystem::path& root) {
    std::optional<double> least;
    std::ifstream groups(root / "proc/self/cgroup");
    // A line reads "number:controllers:path", and version 2 names no controllers.
    for (std::string number, controllers, path;
         std::getline(groups, number, ':') && std::getline(groups, controllers, ':') && std::getline(groups, path);) {
        if (!controllers.empty() && ("," + controllers + ",").find(",cpu,") == std::string::npos) {
            continue;
        }
        // Each group above the process's own limits it too.
        for (std::filesystem::path group = std::filesystem::path(path).relative_path();; group = group.parent_path()) {
            if (const std::optional<double> quota = quotaOfGroup(root / "sys/fs/cgroup" / controllers / group)) {
                least = std::min(*quota, least.value_or(*quota));
            }
            if (group.empty()) {
                break;
            }
        }
    }
    return least;
}

} // namespace ionfront
