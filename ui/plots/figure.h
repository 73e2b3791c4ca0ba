#pragma once

#include "ui/plots/plot.h"

#include <QImage>

namespace ionfront {

/// Plots that share a row of a figure equally.
struct FigureRow {
    std::vector<Plot*> plots;
    int height = 0;
};

/// The rows, one beneath the other on white, without handles or crosshair, at 300 dpi.
QImage composeFigure(const std::vector<FigureRow>& rows);

/// Atomic. Throws WriteError.
void savePng(const QImage& image, const QString& path);

} // namespace ionfront
