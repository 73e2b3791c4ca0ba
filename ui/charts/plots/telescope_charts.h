#pragma once

#include "core/analysis/sampling/sight_lines.h"
#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// The Lyman α spectrum of the light that leaves the source at the cursor's time.
namespace ionfront {

Chart lymanAlphaChart(const PlotInputs& inputs);
Chart quasarSpectrumChart(const PlotInputs& inputs);

/// Fine enough for a plot.
std::variant<LymanAlphaSpectrum, NoSightLine> spectrumOf(const SampledRun& run, double time);

} // namespace ionfront
