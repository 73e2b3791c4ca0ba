#pragma once

#include "ui/web/frames/piece_store.h"
#include "ui/web/frames/plot_sizes.h"
#include "ui/web/frames/run_store.h"
#include "ui/web/frames/steady_scales.h"

namespace ionfront {

/// Draws the frames of plans that take turns in one place of a page. It may run on any thread.
/// Its functions throw if they are stopped or a run fails.
class FrameDrawer {
public:
    FrameDrawer(RunStore& runs, PieceStore& pieces) : runs_(runs), pieces_(pieces) {}

    /// Solves and draws everything, and returns a Series of resources/web/data.d.ts for each plan.
    QJsonArray draw(const std::vector<FramePlan>& plans, const JobControl& control);

    /// Widens the scales and the room for titles and legends to what one run needs. Every run is surveyed before the
    /// first is drawn.
    void survey(const FramePlan& plan, const PlotInputs& inputs, const JobControl& control);

    /// Returns one Run of a Series.
    QJsonObject drawRun(const FramePlan& plan, const PlotInputs& inputs, const JobControl& control);

    /// Returns a plot's chart on the scales that the survey has found.
    [[nodiscard]] Chart steadyChartOf(const FramePlan& plan, const PlotInputs& inputs, const PlotChoice& plot) const;

private:
    struct Room {
        QSize size;
        bool hasAxes = false;
        int top = 0; ///< The title and the legend of every frame fit into this height.
    };

    /// Holds how one plan's plots are laid out.
    struct Arrangement {
        QSize whole;
        std::map<Screen, std::vector<Room>> rooms;
    };

    Arrangement& arrangementOf(const FramePlan& plan, const PlotInputs& inputs);
    QJsonObject drawFrame(const FramePlan& plan, const PlotInputs& inputs, std::size_t plot,
                          const std::stop_token& stop);
    [[nodiscard]] QJsonObject describe(const FramePlan& plan, const QJsonArray& runs) const;

    RunStore& runs_;
    PieceStore& pieces_;
    std::map<std::size_t, SteadyScales> scales_;      ///< The key is a plan's group.
    std::map<std::string, Arrangement> arrangements_; ///< Plans with the same plots share one.
};

QJsonObject jsonOf(PagePosition position);

} // namespace ionfront
