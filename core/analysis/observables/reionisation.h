#pragma once

#include "core/solver/stepping/snapshot.h"

/// Treats the domain as a fair sample of the universe, to find its ionised share against redshift and the Thomson
/// depth.
namespace ionfront {

struct ReionisationState {
    double startRedshift = 0;
    double redshift = 0;
    double neutralByVolume = 1;
    double neutralByMass = 1;
    double thomsonDepth = 0;      ///< The Thomson depth of the run so far.
    double laterThomsonDepth = 0; ///< The depth from this redshift until today, if all gas is ionised from now on.

    /// The redshifts at which the neutral fraction by volume first fell through 0.5 and through 0.01.
    std::optional<double> halfIonised, reionised;

    /// The neutral fraction by mass against time, over the whole run. Only the state at its end has this.
    std::shared_ptr<const Table> history;

    /// Returns the whole Thomson depth, taking the universe to be neutral before the run.
    [[nodiscard]] double totalThomsonDepth() const { return thomsonDepth + laterThomsonDepth; }
};

/// Finds when the gas first becomes half ionised by volume, and when 99 % ionised.
class IonisedTimes {
public:
    std::optional<double> halfIonised, clear;

    /// Takes the means of a run in the order of their times, and interpolates linearly between them.
    void advance(const MeanNeutral& now);

private:
    std::optional<MeanNeutral> last_;
};

/// Follows the neutral fraction and the Thomson depth of a run that has a redshift.
class ReionisationRecorder {
public:
    explicit ReionisationRecorder(const Scenario& scenario)
        : cosmology_(scenario.cosmology), expansion_(scenario.expansion()), duration_(scenario.duration()) {}

    /// Takes the means of a run in the order of their times, from t = 0 on, and returns the state at the latest.
    const ReionisationState& advance(const MeanNeutral& mean, const IonisedTimes& times);

    [[nodiscard]] std::shared_ptr<const Table> history() const { return std::make_shared<const Table>(history_); }

private:
    Cosmology cosmology_;
    Expansion expansion_;
    double duration_;
    std::optional<ReionisationState> state_;
    std::vector<Point> history_;
};

/// Returns the Thomson depth of wholly ionised gas at the mean density, between two redshifts. Helium has lost one
/// electron, and below z = 4 both.
double thomsonDepthOfIonised(const Cosmology& cosmology, Interval redshifts);

} // namespace ionfront
