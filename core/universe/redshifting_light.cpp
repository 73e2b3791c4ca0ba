#include "core/universe/redshifting_light.h"

#include <algorithm>
#include <cmath>

namespace ionfront {

RedshiftingLight::RedshiftingLight(double hardest, double width, int bins)
    : hardest_(hardest), width_(width), photons_(bins), absorbed_(bins) {}

double RedshiftingLight::energyOf(int bin) const {
    return hardest_ * std::exp(-(bin + 0.5) * width_);
}

std::span<const double> RedshiftingLight::step(std::span<const double> emitted, std::span<const double> depths) {
    std::shift_right(photons_.begin(), photons_.end(), 1);
    photons_.front() = 0;
    for (std::size_t bin = 0; bin < photons_.size(); ++bin) {
        absorbed_[bin] = 0;
        if (photons_[bin] + emitted[bin] > 0) {
            // These are the weights 1 - end(τ) and 1 - mean(τ) of the exponential scheme.
            const double depth = depths[bin];
            const bool thin = depth < 1e-3;
            const double ofOld = thin ? depth * (1 - depth / 2) : -std::expm1(-depth);
            const double ofNew = thin ? depth / 2 * (1 - depth / 3) : 1 - ofOld / depth;
            absorbed_[bin] = ofOld * photons_[bin] + ofNew * emitted[bin];
            photons_[bin] = std::max(photons_[bin] + emitted[bin] - absorbed_[bin], 0.0);
        }
    }
    return absorbed_;
}

} // namespace ionfront
