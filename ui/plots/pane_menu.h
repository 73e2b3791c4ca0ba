#pragma once

#include "ui/workbench/view_state.h"

class QMenu;

/// The choices for one of the view's panes.
namespace ionfront {

void addFieldActions(QMenu& menu, ViewState& state, std::size_t pane);

/// Comparison, colours and range.
void addDisplayActions(QMenu& menu, ViewState& state, std::size_t pane);

} // namespace ionfront
