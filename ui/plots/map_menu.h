#pragma once

#include "ui/workbench/view_state.h"

class QMenu;

/// These functions fill the menu of one of the three maps.
namespace ionfront {

void addFieldActions(QMenu& menu, ViewState& state, std::size_t map);

/// Adds the choices of the comparison, the colours and their range.
void addDisplayActions(QMenu& menu, ViewState& state, std::size_t map);

} // namespace ionfront
