#pragma once

#include "core/solver/band.h"

#include <memory>
#include <stdexcept>
#include <stop_token>

namespace ionfront {

/// An iteration did not converge. The message says which and when, and what to try.
class SolverError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Solves equations (1) and (2) of docs/model.md (Wehrse, Wickramasinghe & Davé 2005) for a valid scenario, a band of
/// steps at a time. It iterates between the two streams and sums the budget (10), and needs memory for one band only.
class March {
public:
    /// Bands also hold the light of each watched wavelength group on its own.
    explicit March(const Scenario& scenario, const std::vector<int>& watchedGroups = {});
    ~March();
    March(const March&) = delete;
    March& operator=(const March&) = delete;

    /// The next band, valid until the next call; nothing at the end of the run or once stopped. Throws SolverError.
    const Band* next(const std::stop_token& stop = {});

    /// Up to the end of the last band.
    [[nodiscard]] const PhotonBudget& budget() const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace ionfront
