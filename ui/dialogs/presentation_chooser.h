#pragma once

#include "ui/charts/view/view.h"

#include <QWidget>

namespace ionfront {

/// What is shown while presenting.
struct PresentationChoice {
    std::vector<std::string> plots; ///< by name
    std::set<std::string> sliders;  ///< by key
};

/// The ambient density, and the first two clumps' peaks and sources' brightness.
std::set<std::string> usualSliders();

/// Nothing if the user cancels.
std::optional<PresentationChoice> askWhatToPresent(QWidget* parent, const PlotInputs& inputs,
                                                   PresentationChoice choice);

} // namespace ionfront
