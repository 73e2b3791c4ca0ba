#pragma once

#include "ui/charts/view/view.h"

#include <QWidget>

namespace ionfront {

/// Says what is shown while presenting.
struct PresentationChoice {
    std::vector<std::string> plots; ///< The plots are given by their names.
    std::set<std::string> sliders;  ///< The sliders are given by their parameters' keys.
};

/// Returns the keys of the ambient density, of the first two clumps' peaks and of the first two sources' brightness.
std::set<std::string> usualSliders();

/// Lets the user change the choice in a dialog. Returns nothing if they cancel.
std::optional<PresentationChoice> askWhatToPresent(QWidget* parent, const PlotInputs& inputs,
                                                   PresentationChoice choice);

} // namespace ionfront
