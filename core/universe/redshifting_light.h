#pragma once

#include <span>
#include <vector>

namespace ionfront {

/// Light that is the same everywhere, and loses energy as space expands. It is marched in ln E as a slab's light is in
/// x. Each step lets ln a grow by the width of one bin, so the photons move on by exactly one bin and are not smeared.
class RedshiftingLight {
public:
    /// The first bin ends at the given energy, and each further one is softer by the factor exp(width).
    RedshiftingLight(double hardest, double width, int bins);

    /// Returns the energy that the photons of a bin have in the middle of a step. At its end they have lost half a
    /// bin's width more.
    [[nodiscard]] double energyOf(int bin) const;

    [[nodiscard]] std::span<const double> photons() const { return photons_; }

    /// Takes one step, in which each bin gains some photons at a steady rate and has some optical depth. Returns the
    /// photons that each has lost.
    std::span<const double> step(std::span<const double> emitted, std::span<const double> depths);

private:
    double hardest_, width_;
    std::vector<double> photons_, absorbed_;
};

} // namespace ionfront
