#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Holds what can be said of a scenario without solving it, in cgs. The estimates use the mean density, the ionising
/// photons of all sources and the cross-section at the threshold. In a sphere they use the flux at half the radius. A
/// front is driven only by the light that goes its way, and the brighter direction is taken. The time of a process that
/// does not happen is infinite.
struct Estimates {
    double density = 0;
    double flux = 0;
    double opticalDepth = 0;        ///< The optical depth σ N0 L at the start.
    double photoionisationTime = 0; ///< The time 1/(σ I).
    double recombinationTime = 0;   ///< The time 1/(α N).
    double crossingTime = 0;
    /// The speed I/N0, or c I/(I + c N0). It is not a number if the gas is too thin or too ionised to have a front.
    double frontSpeed = 0;
    double stromgrenLength = 0;     ///< The length I/(α N²) in a slab, or the Strömgren radius.
    std::optional<double> redshift; ///< The redshift at which the universe was this dense, if it had stars then.

    static Estimates of(const Scenario& scenario);
};

/// Returns the speed of a sharp front in which every photon makes an ion.
double sharpFrontSpeed(double flux, double density, double lightSpeed);

} // namespace ionfront
