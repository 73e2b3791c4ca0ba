#pragma once

#include "core/universe/matter_power.h"

#include <cstdint>
#include <span>
#include <vector>

namespace ionfront {

/// The haloes above one mass, by the mass function of Sheth & Tormen (1999, MNRAS 308, 119).
class Haloes {
public:
    /// A region collapses once its linear contrast has grown to this.
    static constexpr double collapseContrast = 1.686;

    Haloes(const CosmicParameters& universe, double leastMass);

    /// Returns the share of all mass that lies in these haloes.
    [[nodiscard]] double shareAt(double redshift) const;

    /// Returns the gas that falls into them, in solar masses per year and comoving Mpc³.
    [[nodiscard]] double infallAt(double redshift) const;

    [[nodiscard]] double sigma() const { return sigma_; }
    [[nodiscard]] const Growth& growth() const { return growth_; }

private:
    /// Returns x = 0.707 ν²/2, where ν is the height of a peak that collapses at this redshift.
    [[nodiscard]] double rarityAt(double redshift) const;

    CosmicParameters universe_;
    Growth growth_;
    double sigma_;
};

/// Says in which cells of a volume the haloes grow. A dense cell is nearer to collapse, so it gets them sooner.
class CellHaloes {
public:
    /// The densities may have any scale. They are taken for the structure of the given redshift.
    CellHaloes(const Haloes& haloes, std::span<const double> densities, double structureRedshift);

    /// Returns each cell's share of the gas that falls into haloes from one redshift to a later one.
    [[nodiscard]] std::vector<float> sharesOfInfall(double earlier, double later) const;

private:
    /// Cells of nearly the same density are of one class, so that a step needs few error functions.
    struct DensityClass {
        double contrast = 0; ///< The linear contrast, grown to today.
        double mass = 0;     ///< The class holds this share of all gas.
        int cells = 0;
    };

    void findContrasts(double structureRedshift);

    /// Returns the share of each class's mass that lies in haloes.
    [[nodiscard]] std::vector<double> collapsedAt(double redshift) const;

    Haloes haloes_;
    double spread_ = 0; ///< The standard deviation of the contrast within a cell, down to the lightest halo.
    std::vector<DensityClass> classes_;
    std::vector<std::uint16_t> classOfCell_;
    std::vector<float> massOfCell_;
};

} // namespace ionfront
