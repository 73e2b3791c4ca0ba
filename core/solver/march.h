#pragma once

#include "core/solver/band.h"
#include "core/solver/step_record.h"

#include <memory>
#include <stdexcept>
#include <stop_token>

namespace ionfront {

/// An iteration did not converge, however short its step. The message says which and when.
class SolverError : public std::runtime_error {
public:
    SolverError(const std::string& iteration, double time)
        : std::runtime_error(iteration + " did not converge near t = " + prettyText(Dimension::Time, time) +
                             ", even in the shortest steps") {}
};

/// Solves equations (1) and (2) of docs/model.md (Wehrse, Wickramasinghe & Davé 2005) for a valid scenario, and hands
/// out the grid's steps a band at a time, whatever steps it takes itself. It needs memory for a band, and for any light
/// in flight, but not for the plane.
class March {
public:
    /// Bands also hold the light of each watched wavelength group on its own. A strictness of 2 halves the
    /// change that the march allows in a step.
    explicit March(const Scenario& scenario, const std::vector<int>& watchedGroups = {}, double strictness = 1);
    ~March();
    March(const March&) = delete;
    March& operator=(const March&) = delete;

    /// The next band, valid until the next call; nothing at the end of the run or once stopped. Throws SolverError.
    const Band* next(const std::stop_token& stop = {});

    /// Up to the end of the last band.
    [[nodiscard]] const PhotonBudget& budget() const;
    [[nodiscard]] const StepRecord& steps() const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace ionfront
