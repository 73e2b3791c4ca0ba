#pragma once

#include "core/base/table.h"
#include "core/scenario/mesh.h"
#include "core/solver/stepping/grid.h"

/// The Lyman α spectrum that an observer far beyond the right edge takes of the first source.
namespace ionfront {

/// The gas that the light which leaves the source at one time meets, cell by cell.
struct SightLine {
    double time = 0;
    double source = 0;           ///< its x
    std::vector<double> neutral; ///< N0 at the density of t = 0
    std::vector<double> temperature;

    /// The first source's x. In a slice it is that of the first point source in a row of cells, and else the left edge.
    static double sourceOf(const Scenario& scenario, const Mesh& grid, int row);

    /// The same moment in each cell, for light that is infinitely fast; else later by the light's way to it.
    static double timeIn(const Scenario& scenario, double time, double x);

    /// The last time whose light has crossed the gas by the end of the run. Negative if there is none.
    static double latestTime(const Scenario& scenario);
};

class LymanAlphaSpectrum {
public:
    /// The scenario must have a redshift. At most about so many velocities are taken.
    LymanAlphaSpectrum(const Scenario& scenario, const SightLine& gas, int mostVelocities);

    /// τ against the velocity from the source's own line, positive to the red: in even steps from beyond the far edge
    /// to at least +3000 km/s.
    [[nodiscard]] const std::vector<Point>& depths() const { return depths_; }

    [[nodiscard]] double source() const { return source_; }
    [[nodiscard]] double redshift() const { return redshift_; }
    [[nodiscard]] double wavelengthOf(double velocity) const;

    /// Of gas at a place of t = 0, at which it absorbs.
    [[nodiscard]] double velocityOf(double x) const { return -hubble_ * scale_ * (x - source_); }

    /// The velocity at which the transmission, smoothed over 20 Å as observed, first falls to 10 %. None if it does not
    /// within the domain, or if the domain is too small.
    [[nodiscard]] std::optional<double> proximityEdge() const { return edge_; }

    /// Whether the domain has cleared up to its edge, and the gas that is assumed beyond it would set the zone's size.
    [[nodiscard]] bool domainIsTooSmall() const { return tooSmall_; }

    /// The proper distance to there.
    [[nodiscard]] std::optional<double> proximityZone() const;

private:
    [[nodiscard]] std::optional<double> edgeIn(std::vector<Point> depths) const;

    double source_, length_, scale_, redshift_, hubble_;
    std::vector<Point> depths_;
    std::optional<double> edge_;
    bool tooSmall_ = false;
};

} // namespace ionfront
