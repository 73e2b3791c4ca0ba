#pragma once

#include "core/analysis/runs/sweep.h"
#include "ui/web/frames/page_cost.h"

namespace ionfront {

/// Makes the web page of a scenario: some plots with a slider for the time, and one for each varied parameter. It may
/// be used on any thread. Its functions throw if they are stopped or a run fails.
class ScenarioPage {
public:
    static constexpr Interval timeLimits{2, 500};

    /// Without a number of times, the page gets as many as keep it small. Throws InputError if there is no plot, or
    /// if there are too many frames.
    ScenarioPage(const Setup& setup, const std::vector<PlotChoice>& plots, Sweep sweep, std::optional<int> times);

    /// Returns the plots that the view presents. If that is only the scene, it adds the first map and its profile,
    /// or for a volume its plane and its ionised share.
    static std::vector<PlotChoice> usualPlotsOf(const Setup& setup);

    /// Returns what the plots of the run on which the page opens are made from.
    [[nodiscard]] PlotInputs openingInputs(RunStore& runs, const JobControl& control) const;

    [[nodiscard]] PageCost cost(RunStore& runs, const JobControl& control) const;

    struct Made {
        QByteArray file;
        std::string notices; ///< This says how many runs have notices, and quotes the first.
    };
    [[nodiscard]] Made make(RunStore& runs, const JobControl& control) const;

private:
    struct Estimated {
        FramePlan plan;
        PageCost cost;
    };

    /// Returns the plan with its cost. If the number of times is left to the page, and its pictures turn out to be
    /// large, the plan gets fewer.
    [[nodiscard]] Estimated estimated(RunStore& runs, const JobControl& control) const;

    Sweep sweep_;
    FramePlan plan_;
    bool choosesTimes_;
    std::size_t openingRun_ = 0;
};

} // namespace ionfront
