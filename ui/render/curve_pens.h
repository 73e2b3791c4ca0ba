#pragma once

#include "ui/charts/model/chart.h"
#include "ui/render/marks.h"

namespace ionfront {

/// Holds the pens and the brush with which a curve is drawn.
struct CurvePens {
    QPen line;
    QPen edge = Qt::NoPen; ///< On a map the line lies on a dark edge, so that it shows on every colour.
    QBrush fill;
    SymbolMark marker; ///< The shape is empty if the curve has no marker.

    CurvePens() = default;
    CurvePens(CurveStyle look, const Chart& chart, const Style& style);

    bool operator==(const CurvePens&) const = default;
};

} // namespace ionfront
