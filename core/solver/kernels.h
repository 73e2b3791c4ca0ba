#pragma once

#include "core/solver/pass.h"
#include "core/solver/ring.h"

/// The two ways into the vector code. Each picks the equations that the scenario needs, and the widest vectors that the
/// processor has.
namespace ionfront {

void marchPart(const Pass& pass, const Part& part);

/// The last vector's spare cells must hold gas too.
void solveRing(const Coefficients& given, Ring& ring);

} // namespace ionfront
