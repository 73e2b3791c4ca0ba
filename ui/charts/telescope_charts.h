#pragma once

#include "core/analysis/sight_lines.h"
#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// The Lyman α spectrum of the light that leaves the source at the cursor's time.
namespace ionfront {

Chart lymanAlphaChart(const PlotInputs& inputs);
Chart quasarSpectrumChart(const PlotInputs& inputs);

/// Fine enough for a plot.
std::variant<LymanAlphaSpectrum, NoSightLine> spectrumOf(const SampledRun& run, double time);

} // namespace ionfront
