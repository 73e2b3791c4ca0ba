#pragma once

#include "ui/export/figure.h"
#include "ui/export/finished_charts.h"

namespace ionfront {

/// Figures for a series of times, from the start to the end of the time axis.
struct Animation {
    PlotInputs inputs;
    std::vector<PlotChoice> plots;
    FigureFormat format;
    int frames = 150;
    int framesPerSecond = 25;

    /// A frame's time, as a share of the run. On a logarithmic axis the frames are even in log t.
    [[nodiscard]] double timeOf(int frame) const;

    /// With the ranges that hold all frames' curves, so that no axis moves.
    [[nodiscard]] Animation withSteadyAxes(const std::stop_token& stop = {}) const;

    /// With the cursor drawn in, unlike a still figure.
    [[nodiscard]] Figure frameAt(double timeShare, const std::stop_token& stop = {}) const;

    /// By the suffix: NAME.png makes NAME_0001.png and so on; MP4 and GIF need ffmpeg. Nothing is replaced until all
    /// frames are drawn, or at all once stopped. Throws WriteError.
    void save(const QString& path, const JobControl& control) const;

    /// What an earlier save under this path has left: its frames, or its video.
    static QStringList filesUnder(const QString& path);
};

bool canEncodeVideo();

} // namespace ionfront
