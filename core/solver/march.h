#pragma once

#include "core/base/thread_pool.h"
#include "core/solver/stepping/snapshot.h"
#include "core/solver/stepping/step_record.h"

#include <stdexcept>
#include <stop_token>

namespace ionfront {

struct Band;

/// An iteration did not converge, however short its step. The message says which and when.
class SolverError : public std::runtime_error {
public:
    SolverError(const std::string& iteration, double time)
        : std::runtime_error(iteration + " did not converge near t = " + prettyText(Dimension::Time, time) +
                             ", even in the shortest steps") {}
};

struct MarchOptions {
    std::vector<int> watchedGroups; ///< The wavelength groups whose light is also recorded on its own.
    double strictness = 1;          ///< A strictness of 2 halves the change that the march allows in a step.
};

/// The reported times that one turn of a march has finished.
struct SolvedTimes {
    std::span<const Snapshot> snapshots; ///< The first turn's snapshots begin with that of t = 0.
    ThreadPool& threadPool;              ///< The march's threads are free while the snapshots are read.
    const Band* band = nullptr;          ///< A line also hands over its band, in which fronts are found faster.
};

/// Solves the rate and transfer equations in one geometry. It hands out the reported times in order, whatever steps it
/// takes itself, and keeps no earlier ones.
class March {
public:
    March() = default;
    virtual ~March() = default;
    March(const March&) = delete;
    March& operator=(const March&) = delete;

    /// Returns the next times, which stay valid until the next call. Returns nothing at the end of the run or once
    /// stopped. Throws SolverError.
    virtual std::optional<SolvedTimes> next(const std::stop_token& stop) = 0;

    [[nodiscard]] virtual const StepRecord& steps() const = 0;
};

} // namespace ionfront
