#pragma once

#include "core/analysis/observables/lyman_alpha.h"

namespace ionfront {

/// The first line of lyman_alpha.csv.
inline constexpr std::string_view lymanAlphaHeader = "t_Myr,velocity_km_s,wavelength_A,optical_depth,transmission\n";

std::string lymanAlphaRows(const LymanAlphaSpectrum& spectrum, double time);

/// Returns the reported times that are nearest to `times`, in order. If `times` is empty, it returns the last time that
/// has a spectrum. Throws InputError if the scenario has no redshift, or if the light of one of the times does not
/// leave the gas within the run.
std::vector<double> timesOfSpectra(const Scenario& scenario, const std::vector<double>& times);

} // namespace ionfront
