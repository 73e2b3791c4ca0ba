#pragma once

#include "core/scenario/scenario.h"
#include "core/universe/dawn.h"
#include "core/universe/haloes.h"

namespace ionfront {

CosmicParameters universeOf(const Cosmology& cosmology);

/// Gives the rate at which the stars of one source form, whether or not the source is switched on.
class StarFormationRate {
public:
    StarFormationRate(const Scenario& scenario, const Source& source);

    /// Returns the rate in solar masses per year and comoving Mpc³.
    [[nodiscard]] double at(double redshift) const;

    /// Returns the ionising photons that the stars make each second in a comoving cm³.
    [[nodiscard]] double photonsAt(double redshift) const;

private:
    StarFormation history_;
    double starFraction_;
    std::optional<Haloes> haloes_;
};

/// The stars of all of a scenario's sources together.
class Stars {
public:
    explicit Stars(const Scenario& scenario);

    /// Returns the solar masses that form per year and comoving Mpc³, in the sources that are on at a time.
    [[nodiscard]] double formingAt(double time) const;

    /// Returns their X-rays and their Lyman-band light during one of the dawn's steps, which lies around a redshift.
    [[nodiscard]] DawnLight lightAt(double redshift) const;

private:
    struct Population {
        Source source;
        StarFormationRate rate;
    };

    Expansion expansion_;
    std::vector<Population> populations_;
};

/// Returns whether any source stands for the stars of the universe.
bool formsStars(const Scenario& scenario);

/// Returns whether those stars give X-rays or Lyman α, which then decide the 21 cm line.
bool hasDawn(const Scenario& scenario);

/// Returns whether the X-rays heat and ionise each cell's own gas, as they do with heating.
bool xRaysActOnCells(const Scenario& scenario);

/// Returns the history of the gas between the bubbles, or null without a dawn. It begins at z = 35 at the latest, so
/// that a run that starts later has the stars before it.
std::shared_ptr<const DawnHistory> dawnOf(const Scenario& scenario);

} // namespace ionfront
