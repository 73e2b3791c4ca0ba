#pragma once

#include "ui/charts/model/chart.h"
#include "ui/render/marks.h"

namespace ionfront {

/// How a curve of a chart is drawn.
struct CurvePens {
    QPen line;
    QPen edge = Qt::NoPen; ///< beneath the line; on a map, a bright line on a dark edge shows on every colour
    QBrush fill;
    SymbolMark marker; ///< with an empty shape if it has none

    CurvePens() = default;
    CurvePens(CurveStyle look, const Chart& chart, const Style& style);
};

} // namespace ionfront
