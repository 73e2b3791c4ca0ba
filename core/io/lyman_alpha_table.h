#pragma once

#include "core/analysis/observables/lyman_alpha.h"

namespace ionfront {

/// Of lyman_alpha.csv.
inline constexpr std::string_view lymanAlphaHeader = "t_Myr,velocity_km_s,wavelength_A,optical_depth,transmission\n";

std::string lymanAlphaRows(const LymanAlphaSpectrum& spectrum, double time);

/// The reported times nearest to these, in order, or with none the last one that has a spectrum. Throws InputError if
/// the scenario has no redshift, or the light of a time does not leave the gas within the run.
std::vector<double> timesOfSpectra(const Scenario& scenario, const std::vector<double>& times);

} // namespace ionfront
