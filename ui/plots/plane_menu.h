#pragma once

#include "ui/workbench/view_state.h"

#include <QMenu>

namespace ionfront {

/// Adds the choice of the axis at right angles to which a volume's plane lies.
void addPlaneChoices(QMenu& menu, ViewState& state);

} // namespace ionfront
