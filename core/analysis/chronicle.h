#pragma once

#include "core/analysis/front.h"

namespace ionfront {

/// A run as a whole at one time. Light is the mean over the step that ends then.
struct Moment {
    double time = 0;
    std::array<std::vector<Front>, allSpecies.size()> fronts;
    std::vector<double> expectedSpeeds; ///< of hydrogen's fronts
    std::optional<double> fastestChange;
    std::optional<double> fastestChangeSpeed; ///< none where the place has jumped
    double neutralColumn = 0;
    double opticalDepth = 0; ///< of hydrogen, at its threshold
    double emergentRight = 0;
    double emergentLeft = 0;
    std::optional<double> theta; ///< photons in flight per free electron, ∫J dV/c over ∫Ne dV
    std::optional<double> photonsPerIon;
    PhotonBudget budget;

    [[nodiscard]] const std::vector<Front>& frontsOf(Species species) const {
        return fronts.at(static_cast<std::size_t>(species));
    }

    /// Of the front nearest to x = 0.
    [[nodiscard]] std::optional<double> firstFront(Species species = Species::Hydrogen) const {
        return frontsOf(species).empty() ? std::nullopt : std::optional(frontsOf(species).front().x);
    }
};

/// When each cell is first half ionised; infinity if it never is.
struct Arrivals {
    Grid grid;
    std::vector<double> times;

    explicit Arrivals(const Grid& onGrid);
    void add(const Band& band, const Landmarks& landmarks);
};

/// Reads a march's bands in order, and needs no more memory as they go by.
class Chronicle {
public:
    explicit Chronicle(const Scenario& scenario);

    /// A moment for each step of the band. The first band's begin with one more, for t = 0.
    const std::vector<Moment>& add(const Band& band);

    [[nodiscard]] const Moment& latest() const { return moments_.back(); }
    [[nodiscard]] const Arrivals& arrivals() const { return arrivals_; }

private:
    Moment start(const Band& band);
    void addTotals(Moment& moment, const StepTotals& totals) const;
    void addFastestChange(Moment& moment, const Band& band, int step, int cell);

    Scenario scenario_;
    double crossSection_;
    Arrivals arrivals_;
    std::vector<FrontTracker> trackers_;
    std::optional<double> lastFastest_;
    double ionsAtStart_ = 0;
    std::vector<Moment> moments_;
};

} // namespace ionfront
