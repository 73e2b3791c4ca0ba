#pragma once

#include "ui/charts/view.h"

namespace ionfront {

/// Applies KEY=VALUE, as --view, the examples and the lessons give it. Throws InputError.
void applyViewSetting(View& view, const Scenario& scenario, std::string_view setting);

} // namespace ionfront
