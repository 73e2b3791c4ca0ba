#pragma once

#include "core/analysis/fronts/arrivals.h"
#include "core/analysis/fronts/front.h"

namespace ionfront {

/// Returns whether the front is so thin that its interpolated place moves in jerks, one for each cell.
bool isSharp(const FrontAt& at);

/// Returns the front's speed, without the jerks of a sharp front. Returns nothing where the gas on both sides is almost
/// alike, or where the cells are too thick to show how the front moves.
std::optional<double> speedOf(const FrontAt& at, const Arrivals& arrivals, double expected);

} // namespace ionfront
