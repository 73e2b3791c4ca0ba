#pragma once

#include "core/analysis/sampling/radio_sky.h"

namespace ionfront {

/// The first lines of power.csv and bubbles.csv.
inline constexpr std::string_view powerHeader = "t_Myr,z,k_per_cMpc,power_mK2,modes\n";
inline constexpr std::string_view bubblesHeader = "t_Myr,z,size_cMpc,share_per_ln_size,rays\n";

std::string powerRows(const VolumeStatistics& statistics, double time, double redshift);
std::string bubblesRows(const VolumeStatistics& statistics, double time, double redshift);

} // namespace ionfront
