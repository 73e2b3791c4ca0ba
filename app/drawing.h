#pragma once

#include "app/arguments.h"
#include "ui/charts/plots/catalogue.h"

#include <QApplication>

/// The commands that draw share these.
namespace ionfront {

/// Returns the application that QCustomPlot needs, which opens no window and needs no display.
std::unique_ptr<QApplication> applicationForDrawing();

/// Returns the plots that --plot names, in the view's colours, or else the usual ones. Throws InputError.
std::vector<PlotChoice> plotsFrom(const Arguments& arguments, const View& view, const std::vector<PlotChoice>& usual);

/// Throws InputError if the run cannot have one of the plots, or if --view does not fit one.
void requirePlotsFit(const Arguments& arguments, const PlotInputs& inputs, const std::vector<PlotChoice>& plots);

} // namespace ionfront
