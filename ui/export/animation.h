#pragma once

#include "ui/export/figure.h"
#include "ui/export/finished_charts.h"

namespace ionfront {

/// An animation is a series of figures, from the start to the end of the time axis.
struct Animation {
    PlotInputs inputs;
    std::vector<PlotChoice> plots;
    FigureFormat format;
    int frames = 150;
    int framesPerSecond = 25;

    /// Returns a frame's time as a share of the run. On a logarithmic axis the frames are even in log t.
    [[nodiscard]] double timeOf(int frame) const;

    /// Returns the animation with ranges that hold the curves of all frames, so that no axis moves.
    [[nodiscard]] Animation withSteadyAxes(const std::stop_token& stop = {}) const;

    /// Returns the figure for one time, with its time cursor.
    [[nodiscard]] Figure frameAt(double timeShare, const std::stop_token& stop = {}) const;

    /// Saves in the form that the suffix names: NAME.png makes NAME_0001.png and so on, and MP4 and GIF need ffmpeg.
    /// Nothing is replaced until all frames are drawn, or at all once stopped. Throws WriteError.
    void save(const QString& path, const JobControl& control) const;

    /// Returns the files that an earlier save under this path has left: its frames, or its video.
    static QStringList filesUnder(const QString& path);
};

} // namespace ionfront
