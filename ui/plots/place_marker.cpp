#include "ui/plots/place_marker.h"

#include "ui/charts/plots/pages.h"

namespace ionfront {

bool showsThePlane(const PlotInputs& inputs, const PlotChoice& plot) {
    const PlotKind picture = needsDepth.metBy(inputs.scenario()) ? PlotKind::Cut : PlotKind::Scene;
    return (plot.kind == picture || plot.kind == PlotKind::Plane) && needsPlane.metBy(inputs.scenario());
}

Marks placeMarker(const PlotInputs& inputs, const PlotArea& area, const Style& style) {
    const QPointF at = area.pixelOf({inputs.place(), inputs.sight().height});
    if (!showsPlace(inputs) || !area.inside.contains(at)) {
        return {};
    }
    // It is the knob that the place cursor has on the maps. It points up from below, or down if it has no room there.
    const double size = 5.5 * style.lineWidth;
    const double away = at.y() + size + 1.5 * style.line() < area.inside.bottom() ? size : -size;
    return {SymbolMark{at, closedPath({{0, 0}, {0.6 * size, away}, {-0.6 * size, away}}),
                       QPen(Qt::black, style.lineWidth / 2), Qt::white},
            TextMark{.text = "this place",
                     .at = at + QPointF(0, 1.15 * away),
                     .anchor = Qt::AlignHCenter | (away > 0 ? Qt::AlignTop : Qt::AlignBottom),
                     .font = style.smallFont(),
                     .colour = Qt::white,
                     .background = QColor(0, 0, 0, 90),
                     .padding = {3, 0, 3, 0}}};
}

} // namespace ionfront
