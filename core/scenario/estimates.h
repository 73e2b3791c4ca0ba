#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// What can be said of a scenario without solving it, in cgs. They take the mean density, the ionising photons of all
/// sources and the cross-section at the threshold; in a sphere, the flux at half the radius. A front has only the light
/// that goes its way, and the stronger way is taken. Infinite where nothing happens.
struct Estimates {
    double density = 0;
    double flux = 0;
    double opticalDepth = 0;        ///< σ N0 L at the start
    double photoionisationTime = 0; ///< 1/(σ I)
    double recombinationTime = 0;   ///< 1/(α N)
    double crossingTime = 0;        ///< L/c
    double frontSpeed = 0;          ///< I/N0, or c I/(I + c N0)
    double stromgrenLength = 0;     ///< I/(α N²), or the Strömgren radius
    std::optional<double> redshift; ///< when the universe was this dense, if it had stars then

    static Estimates of(const Scenario& scenario);
};

/// The speed of a sharp front if every photon makes an ion.
double sharpFrontSpeed(const Scenario& scenario, double flux, double density);

} // namespace ionfront
