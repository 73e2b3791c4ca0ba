#pragma once

namespace ionfront {

/// The parameters of a flat universe. In this folder lengths are in comoving Mpc and masses in solar masses, both
/// without h.
struct CosmicParameters {
    double h = 0; ///< The Hubble constant in units of 100 km/s/Mpc.
    double matter = 0;
    double baryons = 0;
    double sigma8 = 0;
    double tilt = 0;

    [[nodiscard]] double criticalDensity() const { return 2.77536627e11 * h * h; }

    /// Returns the Hubble rate at a redshift, in s⁻¹.
    [[nodiscard]] double hubbleAt(double redshift) const;
};

/// The linear power spectrum of matter today, from the transfer function without wiggles of Eisenstein & Hu (1998, ApJ
/// 496, 605).
class MatterPower {
public:
    explicit MatterPower(const CosmicParameters& universe);

    [[nodiscard]] double at(double wavenumber) const;

    /// Returns the standard deviation of the linear contrast in spheres that hold this mass on average.
    [[nodiscard]] double sigmaOf(double mass) const;

private:
    [[nodiscard]] double varianceWithin(double radius) const;

    CosmicParameters universe_;
    double soundHorizon_;
    double suppression_; ///< Baryons lower the effective density of matter on small scales by this factor.
    double amplitude_ = 1;
};

/// The growth of linear perturbations.
class Growth {
public:
    explicit Growth(const CosmicParameters& universe);

    /// Returns the growth factor D, which is 1 today.
    [[nodiscard]] double factorAt(double redshift) const;

    /// Returns d ln D / d ln a.
    [[nodiscard]] double rateAt(double redshift) const;

private:
    [[nodiscard]] double squaredHubbleAt(double scale) const { return matter_ / (scale * scale * scale) + 1 - matter_; }
    [[nodiscard]] double integralUpTo(double scale) const;

    double matter_;
    double today_;
};

} // namespace ionfront
