#pragma once

#include "core/analysis/observables/bubble_sizes.h"
#include "core/analysis/observables/power_spectrum.h"
#include "core/analysis/sampling/epoch.h"
#include "core/base/thread_pool.h"

namespace ionfront {

/// The mean 21 cm signal at one time, and what decides it.
struct MeanSky {
    double starFormation = 0; ///< The solar masses that form per year and comoving Mpc³.

    /// These describe the neutral gas between the bubbles, at its mean density.
    double ionised = 0;
    double temperature = 0;
    std::optional<double> lymanAlphaCoupling;
    double spinTemperature = 0;

    double brightness = 0; ///< The mean of δT_b over the whole volume, in K.
};

/// Returns whether a run has a mean signal. It needs a redshift, and a volume or the stars of the universe.
bool hasMeanSky(const Scenario& scenario);

/// Returns all but the star formation.
MeanSky meanSkyOf(const Scenario& scenario, const Snapshot& snapshot, const Epoch& epoch,
                  const RelativeVolumes& volumes);

/// What is measured in a volume with a redshift at one time. Lengths are in comoving Mpc, and powers in K².
struct VolumeStatistics {
    std::vector<PowerBin> power;
    BubbleSizes bubbles;

    /// Hydrogen's photoionisation rate in the step that ends at this time: the median of all cells, and the mean of
    /// those that are 99 % ionised. A cell that holds a front has only the mean of its lit and its dark part.
    double medianPhotoRate = 0;
    std::optional<double> photoRateInBubbles;
};

bool hasStatistics(const Scenario& scenario);

VolumeStatistics statisticsOf(const Scenario& scenario, const Snapshot& snapshot, const Epoch& epoch,
                              ThreadPool& threadPool);

} // namespace ionfront
