#pragma once

#include "core/solver/band.h"

/// The domain as a fair sample of the universe: its ionised share against redshift, and the Thomson depth.
namespace ionfront {

struct ReionisationState {
    double redshift = 0;
    double neutralByVolume = 1;
    double neutralByMass = 1;
    double thomsonDepth = 0;      ///< of the run so far
    double laterThomsonDepth = 0; ///< from now until today, if all gas is ionised then

    /// When the neutral fraction by volume has first fallen through 0.5 and 0.01.
    std::optional<double> halfIonised, reionised;

    /// With the universe neutral before the run.
    [[nodiscard]] double totalThomsonDepth() const { return thomsonDepth + laterThomsonDepth; }
};

/// Follows a march that has a redshift.
class ReionisationRecorder {
public:
    explicit ReionisationRecorder(const Scenario& scenario);

    /// For each step in turn, from step -1 of the first band.
    const ReionisationState& advance(const Band& band, int step);

private:
    Cosmology cosmology_;
    Expansion expansion_;
    std::vector<double> volumes_;
    std::optional<ReionisationState> state_;
};

/// Of gas at the mean density, wholly ionised, between two redshifts. Helium has lost one electron, and below z = 4
/// both.
double thomsonDepthOfIonised(const Cosmology& cosmology, Interval redshifts);

} // namespace ionfront
