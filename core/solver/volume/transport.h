#pragma once

#include "core/base/thread_pool.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/stepping/mesh_state.h"
#include "core/solver/volume/directions.h"
#include "core/solver/volume/emission.h"
#include "core/solver/volume/volume_cells.h"

#include <stop_token>

namespace ionfront {

/// Says what has become of the light in one sweep, in photons per second.
struct SweepTotals {
    double emitted = 0;
    double escaped = 0;
    double inFlight = 0; ///< More light has left through the periodic faces than has entered, by this much.

    /// The part of that difference, of either sign, which further sweeps would lessen.
    double unsettled = 0;
};

/// Carries the light of all sources through a volume whose opacity is fixed, by the method of discrete ordinates with
/// upwind differences. Periodic faces take in what left through them in the last sweep.
class Transport {
public:
    Transport(const Scenario& scenario, const MeshState& start, const WavelengthGroups& groups);

    /// Sets the sources' brightness for a step, and with it the unit of each group's light.
    void shineDuring(Interval step, std::vector<GroupLight>& light);

    /// Notes that the last sweep stands for a step of this length.
    void accept(double seconds);

    /// Finds the light that enters each cell.
    SweepTotals sweep(std::vector<GroupLight>& light, ThreadPool& threadPool, const std::stop_token& stop);

private:
    /// Two octants are swept together, and the four such pairs are independent.
    static constexpr int octantPairs = 4;

    struct Faces {
        AlignedFloats light;
        double inflow = 0;   ///< The light that is to enter in the next sweep.
        double factor = 0;   ///< The light that has left is multiplied by this to give that inflow.
        double surplus = 0;  ///< In the last sweep, so many more photons per second have left than entered.
        double inFlight = 0; ///< The photons that have left in earlier steps, and have not entered yet.
    };

    /// Holds one group's sources in the units of its light.
    struct GroupSources {
        std::vector<float> units; ///< The light of each point source or catalogue.
        double points = 0;        ///< Their light from within the volume.
        double shiningOut = 0;
        double sentOn = 0;             ///< The light in flight that is to enter the periodic faces during this step.
        std::array<double, 2> waves{}; ///< The light of the plane waves from the left and from the right.
    };

    [[nodiscard]] double sweepPoints(const GroupSources& sources, const GroupLight& light, Faces& faces,
                                     ThreadPool& threadPool);
    [[nodiscard]] double gather(const GroupSources& sources, GroupLight& light, ThreadPool& threadPool) const;
    [[nodiscard]] static double rebalance(Faces& faces, const GroupSources& sources, double outflow);

    Scenario scenario_;
    Mesh mesh_;
    std::vector<std::vector<double>> shares_; ///< The share of each source's photons in each group.
    std::vector<DirectionPack> packs_;
    Emission emission_;
    std::vector<GroupSources> sources_;
    std::vector<Faces> faces_; ///< Periodic faces keep the light of each group, and open ones serve all groups.
    std::array<AlignedFloats, octantPairs> entering_, travelled_;
};

} // namespace ionfront
