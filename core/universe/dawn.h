#pragma once

#include "core/physics/interval.h"
#include "core/universe/matter_power.h"

#include <functional>
#include <vector>

namespace ionfront {

/// The light of the first galaxies that travels so far that it is the same everywhere. Both rates are for a second and
/// a comoving cm³.
struct DawnLight {
    double xRays = 0;        ///< The energy between 0.5 and 2 keV, in erg.
    double lymanPhotons = 0; ///< The photons between Lyman α and the Lyman limit.
};

/// The gas of the mean density between the bubbles, at one time.
struct DawnGas {
    double ionised = 0; ///< Hydrogen and helium have this one ionised fraction.
    double temperature = 0;
    double lymanAlphaFlux = 0; ///< The photons per cm², second, hertz and steradian.
};

/// What X-rays give to each neutral atom of that gas.
struct XRayDose {
    double ionisations = 0;
    double heat = 0; ///< The heat is in erg.
};

/// Follows how X-rays heat and ionise the gas between the bubbles, and how starlight redshifts into Lyman α. The
/// equations are (22) to (24) of docs/model.md.
class DawnHistory {
public:
    /// Starts from unheated gas at the upper redshift. `lightAt` gives the light around a redshift.
    DawnHistory(const CosmicParameters& universe, Interval redshifts, const std::function<DawnLight(double)>& lightAt);

    /// The steps are this long in ln a, so that 300 bins of that width lie between 0.5 and 10 keV.
    static constexpr double stepWidth = 2.995732273553991 / 300;

    [[nodiscard]] DawnGas at(double redshift) const;
    [[nodiscard]] XRayDose doseBetween(double earlier, double later) const;

private:
    struct State {
        DawnGas gas;
        XRayDose soFar;
    };

    [[nodiscard]] double redshiftOf(double steps) const;
    [[nodiscard]] State stateAt(double redshift) const;
    void heatGas(const CosmicParameters& universe, const std::vector<DawnLight>& light);
    void addLymanAlpha(const CosmicParameters& universe, const std::vector<DawnLight>& light);

    double start_;
    std::vector<State> states_;
};

} // namespace ionfront
