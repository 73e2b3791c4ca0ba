#pragma once

#include "core/analysis/sampling/sight_lines.h"
#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// These charts show the Lyman α spectrum of the light that leaves the source at the cursor's time.
namespace ionfront {

Chart lymanAlphaChart(const PlotInputs& inputs);
Chart quasarSpectrumChart(const PlotInputs& inputs);

/// Returns the spectrum of the light that leaves the source at this time, or the reason why there is none.
std::variant<LymanAlphaSpectrum, NoSightLine> spectrumOf(const SampledRun& run, double time);

} // namespace ionfront
