#include "ui/render/curve_names.h"

#include "ui/render/curve_pens.h"
#include "ui/render/legend_plan.h"
#include "ui/render/text_width.h"

#include <QFontMetricsF>

namespace ionfront {
namespace {

/// These are shares of the way along a curve. Their order is fixed, so that a name seldom jumps as its curve moves.
constexpr std::array placesToTry{0.7, 0.3, 0.5, 0.85, 0.15, 0.6, 0.4, 0.78, 0.22, 0.93, 0.08};

bool isNamedLine(const Curve& curve) {
    return curve.legend == Legend::Listed && curve.look.marker != Marker::None && !curve.look.marksValues();
}

class NamePlacer {
public:
    NamePlacer(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& samples, QRectF legend,
               const Style& style)
        : chart_(chart), area_(area), samples_(samples), style_(style), font_(style.smallFont()), taken_{legend} {}

    void nameLine(std::size_t index) {
        const Curve& curve = chart_.curves[index];
        const CurvePens pens(curve.look, chart_, style_);
        const QString name =
            chart_.legendName(curve.key(), curve.name.size() < curve.key().size() ? curve.name : curve.key());
        const QSizeF size = sizeOf(name);
        const double reach = 3 * style_.lineWidth;
        std::optional<Place> best;
        for (const double share : placesToTry) {
            const QPolygonF& samples = samples_[index];
            const auto sample = static_cast<qsizetype>(share * static_cast<double>(samples.size()));
            const QPointF at = samples[sample];
            const QRectF marker = centredOn(at, QSizeF(2 * reach, 2 * reach));
            const bool onAnEdge = !chart_.raster && std::abs(samples.value(sample + 1).x() - at.x()) < 0.1;
            if (onAnEdge || isTaken(marker)) {
                continue;
            }
            const qsizetype crowding = pointsIn(marker, samples_) - pointsIn(marker, {samples});
            const QPointF beside(size.width() / 2 + reach, size.height() / 2 + reach);
            for (const QPointF way :
                 {QPointF(1, 0), {0, -1}, {0, 1}, {-1, 0}, {0.9, -0.6}, {0.9, 0.6}, {-0.9, -0.6}, {-0.9, 0.6}}) {
                const QRectF box = centredOn(at + QPointF(way.x() * beside.x(), way.y() * beside.y()), size);
                if (area_.inside.contains(box) && !isTaken(box) && (!best || best->covered > crowding)) {
                    const Place place{marker, box, crowding + 2 * pointsIn(box, samples_)};
                    best = best && best->covered <= place.covered ? best : place;
                }
            }
        }
        if (best) {
            SymbolMark symbol = pens.marker;
            symbol.at = best->marker.center();
            marks.emplace_back(symbol);
            taken_.push_back(best->marker);
            write(name, best->name, pens.line.color(),
                  chart_.raster ? QColor(0, 0, 0, 170) : translucent(style_.theme.paper, 170));
        }
    }

    /// Writes a layer's name halfway up it, where its edges leave room.
    void nameLayer(std::size_t index) {
        const Curve& curve = chart_.curves[index];
        const QString name = chart_.legendName(curve.key(), curve.key());
        for (const double share : {0.8, 0.7, 0.87, 0.6, 0.5, 0.35, 0.2}) {
            const auto point = std::ranges::lower_bound(curve.points, area_.axes.x.valueAt(share), {}, &Point::x);
            if (point == curve.points.end()) {
                continue;
            }
            const double top = std::max(area_.pixelAlong(Side::Left, point->y), area_.inside.top());
            const double bottom =
                std::min(area_.pixelAlong(Side::Left, point->y - curve.unstacked[point - curve.points.begin()].y),
                         area_.inside.bottom());
            const QRectF box = centredOn({area_.pixelAlong(Side::Bottom, point->x), (top + bottom) / 2}, sizeOf(name));
            if (bottom - top > box.height() && area_.inside.contains(box) && !isTaken(box) &&
                pointsIn(box, samples_) == 0) {
                write(name, box, style_.theme.of(Ink::Strong), {});
                return;
            }
        }
    }

    Marks marks;

private:
    struct Place {
        QRectF marker, name;
        qsizetype covered = 0; ///< The place covers so many samples of the curves.
    };

    static QRectF centredOn(QPointF centre, QSizeF size) {
        return {centre - QPointF(size.width(), size.height()) / 2, size};
    }

    [[nodiscard]] QSizeF sizeOf(const QString& text) const {
        return {textWidth(text, font_) + 4, QFontMetricsF(font_).height()};
    }

    [[nodiscard]] bool isTaken(QRectF box) const {
        return std::ranges::any_of(taken_, [&box](const QRectF& other) { return other.intersects(box); });
    }

    void write(const QString& text, QRectF box, QColor colour, const QBrush& background) {
        taken_.push_back(box);
        marks.emplace_back(TextMark{.text = text,
                                    .at = box.center(),
                                    .font = font_,
                                    .colour = colour,
                                    .background = background,
                                    .padding = {2, 0, 2, 0}});
    }

    const Chart& chart_;
    const PlotArea& area_;
    const std::vector<QPolygonF>& samples_;
    const Style& style_;
    QFont font_;
    std::vector<QRectF> taken_;
};

} // namespace

bool hasNamedCurves(const Chart& chart) {
    return std::ranges::any_of(chart.curves,
                               [](const Curve& curve) { return !curve.unstacked.empty() || isNamedLine(curve); });
}

Marks curveNames(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& samples, QRectF legend,
                 const Style& style) {
    NamePlacer placer(chart, area, samples, legend, style);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Curve& curve = chart.curves[i];
        if (chart.legendName(curve.key(), curve.key()).isEmpty()) {
            continue;
        }
        if (!curve.unstacked.empty() && !curve.hidden) {
            placer.nameLayer(i);
        } else if (!samples[i].isEmpty() && isNamedLine(curve)) {
            placer.nameLine(i);
        }
    }
    return placer.marks;
}

} // namespace ionfront
