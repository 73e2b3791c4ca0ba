#include "ui/render/figure_axes.h"

#include "ui/render/axes.h"
#include "ui/render/text_width.h"

#include <QTransform>

namespace ionfront {
namespace {

constexpr int panelEdge = 3; ///< So much stays free at the edge of a panel.

/// Returns the width of upright ticks with their numbers, and a gap on either side of those.
int widthOfTicks(const std::vector<Tick>& ticks, const Style& style) {
    double widest = 0;
    for (const Tick& tick : ticks) {
        widest = std::max(widest, textWidth(tick.label, style.font));
    }
    return tickLength + static_cast<int>(std::ceil(widest)) + 7;
}

} // namespace

FigureAxes::FigureAxes(const Chart& chart, const PanelLayout& layout, const Style& style)
    : chart_(chart),
      layout_(layout),
      style_(style),
      size_(axesSizeIn(chart, layout.frame.size.shrunkBy(layout.frame.margins.value()).expandedTo({1, 1}))) {}

QFont FigureAxes::fontOf(const TextRun& run) const {
    QFont font = style_.font;
    font.setPixelSize(run.subscript ? font.pixelSize() * 3 / 4 : font.pixelSize());
    return font;
}

double FigureAxes::widthOf(const Runs& runs) const {
    double width = 0;
    for (const TextRun& run : runs) {
        width += textWidth(run.text, fontOf(run));
    }
    return width;
}

/// A label without subscripts goes on in further lines if it is longer than its axis.
FigureAxes::Runs FigureAxes::labelOn(Side side) const {
    const bool onBar = side == Side::Right && chart_.raster;
    if (onBar && layout_.barLabel.isEmpty()) {
        return {};
    }
    const Axis axis = chart_.axes().on(side);
    const double room = (side == Side::Bottom ? size_.width() : size_.height()) + 1.5 * style_.line();
    const bool namesBar =
        onBar && axis.measure.paperSymbol.isEmpty() && textWidth(layout_.barLabel, style_.font) < room;
    Runs runs = namesBar ? Runs{{layout_.barLabel}} : axis.paperLabel();
    if (runs.size() == 1) {
        runs.front().text = wrapped(runs.front().text, style_.font, room);
    }
    std::erase_if(runs, [](const TextRun& run) { return run.text.isEmpty(); });
    return runs;
}

int FigureAxes::labelHeight(Side side) const {
    const Runs runs = labelOn(side);
    return runs.empty()
               ? 0
               : style_.line() * (1 + static_cast<int>(runs.front().text.count('\n'))) + (runs.size() > 1 ? 3 : 1);
}

int FigureAxes::numbersWidth(Side side) const {
    return widthOfTicks(ticksOn(chart_.axes().on(side), side, size_, style_), style_);
}

int FigureAxes::redshiftWidth() const {
    return sideOfCosmicTime(chart_) == Side::Left
               ? widthOfTicks(redshiftTicksOn(chart_.y, Side::Left, size_, style_, Medium::Figure), style_) +
                     2 * style_.line() / 3
               : 0;
}

QMargins FigureAxes::marginsNeeded() const {
    const std::vector<Tick> ticks = ticksOn(chart_.x, Side::Bottom, size_, style_);
    const int overhang = std::max(style_.line(), (widthOfTicks(ticks, style_) - tickLength) / 2);
    const int beforeNextLabel = panelEdge * (chart_.right && labelHeight(Side::Right) > 0 ? 3 : 1);
    const int bar = chart_.raster ? redshiftWidth() + gapBeforeBar(style_) + widthOfBar(style_) : 0;
    return {std::max(panelEdge + labelHeight(Side::Left) + numbersWidth(Side::Left), overhang),
            heightOnTop(chart_, style_, Medium::Figure),
            chart_.right ? bar + numbersWidth(Side::Right) + labelHeight(Side::Right) + beforeNextLabel : overhang,
            tickLength + 2 + style_.line() + labelHeight(Side::Bottom) + panelEdge};
}

/// An upright label reads upwards, so its top is on the left.
void FigureAxes::write(Marks& marks, const Runs& runs, QPointF middleOfTop, Qt::Orientation orientation) const {
    const double rotation = orientation == Qt::Vertical ? -90 : 0;
    const bool whole = runs.size() == 1;
    double along = whole ? 0 : -widthOf(runs) / 2;
    for (const TextRun& run : runs) {
        const QPointF offset(along, run.subscript ? 0.36 * style_.line() : 0);
        marks.emplace_back(TextMark{.text = run.text,
                                    .at = middleOfTop + QTransform().rotate(rotation).map(offset),
                                    .anchor = Qt::AlignTop | (whole ? Qt::AlignHCenter : Qt::AlignLeft),
                                    .font = fontOf(run),
                                    .colour = style_.theme.of(Ink::Strong),
                                    .alignment = whole ? Qt::AlignHCenter : Qt::AlignLeft,
                                    .rotation = rotation});
        along += textWidth(run.text, fontOf(run));
    }
}

Marks FigureAxes::labels(const PlotArea& area) const {
    const QRectF inside = area.inside;
    const QPointF middle = inside.center();
    Marks marks;
    write(marks, labelOn(Side::Bottom), {middle.x(), inside.bottom() + tickLength + 2 + style_.line()}, Qt::Horizontal);
    write(marks, labelOn(Side::Left), {inside.left() - layout_.frame.margins.value().left() + panelEdge, middle.y()},
          Qt::Vertical);
    if (chart_.right) {
        const double axis = chart_.raster ? area.colourBar.right() : inside.right();
        write(marks, labelOn(Side::Right), {axis + numbersWidth(Side::Right), middle.y()}, Qt::Vertical);
    }
    if (const std::optional<Side> time = sideOfCosmicTime(chart_); time == Side::Bottom) {
        write(marks, {{"redshift z"}}, {middle.x(), inside.top() - heightOnTop(chart_, style_, Medium::Figure) - 1},
              Qt::Horizontal);
    } else if (time) {
        write(marks, {{"redshift z"}}, {inside.right() + redshiftWidth() - 0.8 * style_.line(), middle.y()},
              Qt::Vertical);
    }
    return marks;
}

} // namespace ionfront
