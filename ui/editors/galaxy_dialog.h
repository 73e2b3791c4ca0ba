#pragma once

#include "ui/workbench/document.h"

#include <QToolButton>

namespace ionfront {

/// Makes a button ask for a number of galaxies, and put them on the densest peaks of the gas in place of all sources.
void offerGalaxies(QToolButton& button, Document& document);

} // namespace ionfront
