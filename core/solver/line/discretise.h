#pragma once

#include "core/scenario/wavelength_groups.h"
#include "core/solver/line/pass.h"
#include "core/solver/stepping/light_travel.h"

#include <span>

/// Turns a scenario into the coefficients of equations (25) to (31) of docs/methods.md, as means over cells and steps.
namespace ionfront {

enum class Stream : std::uint8_t { Rightward, Leftward };

/// Returns the coefficients together with the sizes of a band.
Coefficients bandCoefficientsOf(const Scenario& scenario, const WavelengthGroups& groups, LightTravel travel);

GasState initialGas(const Scenario& scenario, const Coefficients& coefficients);

/// Exchanges left and right, and with them the two streams.
void mirror(GasState& gas);

/// Returns the sources that feed a stream, each averaged over every step. `times` are the boundaries of the band's
/// steps.
std::vector<Injection> injectionsOf(const Scenario& scenario, const WavelengthGroups& groups, Stream stream,
                                    std::span<const double> times, int depth);

} // namespace ionfront
