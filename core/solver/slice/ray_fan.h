#pragma once

#include "core/solver/slice/ring.h"

namespace ionfront {

/// Some consecutive places along a ring, or some consecutive rays.
struct IndexSpan {
    int first = 0;
    int end = 0;

    [[nodiscard]] int size() const { return end - first; }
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
    void enter(Ring& ring);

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
    void weighCells(const Ring& ring);
    void dropSpentRays(int ring);

    Beam beam_;
    int groups_;
    int axis_;
    IndexSpan places_;
    int splitLevel_;                    ///< The slope of ray j is j over 2 to this power.
    IndexSpan rays_;                    ///< The rays from the first to the last that still has light.
    int offset_;                        ///< The ray with which the transmissions begin.
    std::vector<double> transmissions_; ///< The share of the light that is left, by ray and then by group.
    std::vector<double>
        perWeight_; ///< For each cell of the present ring, 1 over the sum of the shares of all its rays.
    std::vector<Crossing> crossings_; ///< Where each ray crosses the present ring, counted from its first cell.
};

} // namespace ionfront
