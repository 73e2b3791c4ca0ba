#pragma once

#include "core/base/table.h"
#include "core/scenario/mesh.h"
#include "core/solver/stepping/grid.h"

/// The Lyman α spectrum that an observer far beyond the right edge takes of the first source.
namespace ionfront {

/// Holds, cell by cell, the gas that light meets if it leaves the source at `time`.
struct SightLine {
    double time = 0;
    double source = 0;           ///< The source's x.
    std::vector<double> neutral; ///< The neutral density N0 of each cell, scaled to the density of t = 0.
    std::vector<double> temperature;

    /// The run's neutral fraction against time, if the gas beyond the domain follows it.
    std::shared_ptr<const Table> history;

    /// Returns the first source's x. Beyond one dimension it is that of the first point source in this line of cells,
    /// or the left edge if the row has none.
    static double sourceOf(const Scenario& scenario, const Mesh& mesh, CellLine cells);

    /// Returns when the light that leaves the first source at `time` reaches x.
    static double timeIn(const Scenario& scenario, double time, double x);

    /// Returns the last time at which light can leave the source and still cross the gas within the run. It is negative
    /// if there is no such time.
    static double latestTime(const Scenario& scenario);
};

/// Returns a sentence that says what gas a spectrum assumes beyond the domain. That gas is ionised as the run's is if
/// the domain stands for the universe, and else as the run's would be without its sources.
std::string gasAssumedBeyond(const Scenario& scenario, double time);

class LymanAlphaSpectrum {
public:
    /// The scenario must have a redshift.
    LymanAlphaSpectrum(const Scenario& scenario, const SightLine& gas);

    /// Returns τ against the velocity from the source's own line, which is positive to the red. The velocities run in
    /// even steps from beyond the far edge to at least +3000 km/s.
    [[nodiscard]] const std::vector<Point>& depths() const { return depths_; }

    [[nodiscard]] double source() const { return source_; }
    [[nodiscard]] double redshift() const { return redshift_; }
    [[nodiscard]] double wavelengthOf(double velocity) const;

    /// Returns the velocity at which the gas at x absorbs, where x is a place of t = 0.
    [[nodiscard]] double velocityOf(double x) const { return -hubble_ * scale_ * (x - source_); }

    /// Returns the velocity at which the transmission, smoothed over 20 Å as observed, first falls to 10 %. Returns
    /// nothing if it does not fall so far within the domain, or if the domain is too small.
    [[nodiscard]] std::optional<double> proximityEdge() const { return edge_; }

    /// Returns whether the domain has cleared up to its edge, so that the gas assumed beyond it would set the zone's
    /// size.
    [[nodiscard]] bool domainIsTooSmall() const { return tooSmall_; }

    /// Returns the proper distance from the source to proximityEdge().
    [[nodiscard]] std::optional<double> proximityZone() const;

private:
    [[nodiscard]] std::optional<double> edgeIn(std::vector<Point> depths) const;

    double source_, length_, scale_, redshift_, hubble_;
    std::vector<Point> depths_;
    std::optional<double> edge_;
    bool tooSmall_ = false;
};

} // namespace ionfront
