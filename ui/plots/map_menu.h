#pragma once

#include "ui/workbench/view_state.h"

class QMenu;

/// The choices for one of the three maps.
namespace ionfront {

void addFieldActions(QMenu& menu, ViewState& state, std::size_t map);

/// Comparison, colours and range.
void addDisplayActions(QMenu& menu, ViewState& state, std::size_t map);

} // namespace ionfront
