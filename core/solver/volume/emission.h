#pragma once

#include "core/scenario/mesh.h"
#include "core/solver/stepping/aligned_values.h"
#include "core/universe/haloes.h"

namespace ionfront {

/// The sweeps carry light as floats, in which all sources of a wavelength group together give this much.
inline constexpr double emittedUnits = 1e15;

/// Every corner emits this much too, so that no light fades to a subnormal number, which would be slow.
inline constexpr float faintestEmission = 1e-18F;

/// Puts a volume's point sources on the corners of its cells. At a centre, the three planes through a source would get
/// twice their light. A point is shared linearly among the eight corners around it.
class Emission {
public:
    Emission(const Scenario& scenario, const Mesh& mesh, std::span<const double> densities);

    /// Moves the light of the sources that follow haloes to where their stars form during a step.
    void setStep(Interval step);

    /// Returns the share of a source's light that comes from within the volume. It is zero for a plane wave.
    [[nodiscard]] double shareInside(std::size_t source) const { return sources_[source].inside; }

    /// Returns the share of a source's light that shines straight out of an open face on which it lies.
    [[nodiscard]] double shareShiningOut(std::size_t source) const { return sources_[source].shiningOut; }

    /// Returns the emission of each of the (cells + 1)³ corners, along x first, if each source gives so many units.
    const AlignedFloats& cornersWith(const std::vector<float>& units);

private:
    struct Corner {
        int index;
        float share;
    };

    struct SourceCorners {
        std::vector<Corner> corners;
        double inside = 0;
        double shiningOut = 0;

        /// A source that follows haloes has these in place of a list, with a share for every corner.
        std::optional<CellHaloes> haloes;
        std::vector<float> everyCorner;
    };

    [[nodiscard]] SourceCorners cornersOf(const Scenario& scenario, const Source& source);

    void spreadOverCorners(SourceCorners& source, std::span<const float> cells) const;

    Mesh mesh_;
    Expansion expansion_;
    AlignedFloats emitted_;
    std::vector<SourceCorners> sources_;
    std::vector<float> units_; ///< The units of each source that `emitted_` holds.
};

} // namespace ionfront
