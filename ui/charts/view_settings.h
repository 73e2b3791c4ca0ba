#pragma once

#include "ui/charts/view.h"

namespace ionfront {

struct OverlayName {
    Overlay overlay;
    std::string_view key;
    const char* title;
    const char* help;
};

std::span<const OverlayName> overlayNames();

/// Applies KEY=VALUE, as --view, the examples and the lessons give it. Throws InputError.
void applyViewSetting(View& view, const Scenario& scenario, std::string_view setting);

} // namespace ionfront
