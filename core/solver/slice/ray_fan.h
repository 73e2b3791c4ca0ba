#pragma once

#include "core/solver/slice/ring.h"

namespace ionfront {

/// Some consecutive places along a ring, or some consecutive rays.
struct IndexSpan {
    int first = 0;
    int end = 0;

    [[nodiscard]] int size() const { return end - first; }
};

/// Holds 1 over the sum of the shares that a point source's rays have in a cell. It is the same for every source and
/// step. Dark rays count too.
class RayWeights {
public:
    RayWeights(int columns, int rows);

    /// Returns a ring's values, by the distance of its cells from the axis.
    [[nodiscard]] const double* onRing(int ring) const { return &values_[static_cast<std::size_t>(ring) * width_]; }

private:
    int width_;
    std::vector<double> values_;
};

/// Carries one source's light through a cone, by adaptive ray tracing (Abel & Wandelt 2002, MNRAS 330, L53). The rays
/// keep their angles, and their number doubles before they part by more than a cell. No light passes from one ray to
/// another, so shadows stay sharp. A plane wave has one ray for each row of cells.
class RayFan {
public:
    /// Starts undimmed rays. `axis` is a point source's place along the rings, and `places` are those that the cone
    /// has.
    RayFan(Beam beam, int groups, int axis, IndexSpan places);

    /// Finds the cells of the ring that the rays cross, and gives each the mean transmission of its rays. The ring has
    /// no cells once all rays are dark.
    void enter(Ring& ring, const RayWeights& weights);

    /// Dims each ray by the cells that it has crossed, which are solved by now.
    void leave(const Ring& ring);

private:
    /// A ray passes between the centres of a cell and the next, and shares itself between them linearly. The same
    /// shares light the cells and dim the ray, so that the gas gets the photons that the ray loses.
    struct Crossing {
        int place = 0;
        double share = 1;
    };

    [[nodiscard]] Crossing crossingOf(int ray, int ring) const;
    [[nodiscard]] double* transmissionsOf(int ray) {
        return &transmissions_[static_cast<std::size_t>(ray - offset_) * groups_];
    }
    void split();

    void dropSpentRays(int ring);

    Beam beam_;
    int groups_;
    int axis_;
    IndexSpan places_;
    int splitLevel_;                    ///< The slope of ray j is j over 2 to this power.
    double raySpacing_;                 ///< The difference between the slopes of two neighbouring rays.
    IndexSpan rays_;                    ///< The rays from the first to the last that still has light.
    int offset_;                        ///< The ray with which the transmissions begin.
    std::vector<double> transmissions_; ///< The share of the light that is left, by ray and then by group.

    std::vector<Crossing> crossings_; ///< Where each ray crosses the present ring, counted from its first cell.
};

} // namespace ionfront
