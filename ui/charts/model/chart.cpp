#include "ui/charts/model/chart.h"

#include "core/io/csv.h"

#include <numbers>

namespace ionfront {
namespace {

void addEntriesOfRuns(std::vector<LegendEntry>& entries, const Chart& chart, const std::vector<const Curve*>& pinned,
                      Medium medium) {
    const bool single = pinned.size() == 1;
    const CurveStyle dashed =
        single ? pinned.front()->look : CurveStyle{chart.raster ? Ink::OnMap : Ink::Faint, Stroke::Dashed};
    if (medium == Medium::Figure && !chart.runs.shown.isEmpty()) {
        const auto twin = single ? std::ranges::find(entries, pinned.front()->key(), &LegendEntry::key) : entries.end();
        if (twin != entries.end() && twin->label == twin->key) {
            const QString run = chart.legendName(shownKey, chart.runs.shown);
            twin->label += run.isEmpty() ? QString() : ", " + run;
        } else {
            entries.push_back({shownKey, chart.runs.shown, {dashed.ink}});
        }
    }
    entries.push_back({pinnedKey, (medium == Medium::Window ? "pinned: " : "") + chart.runs.pinned, dashed,
                       std::ranges::all_of(pinned, &Curve::hidden)});
}

} // namespace

CurveStyle CurveStyle::nth(std::size_t n) {
    constexpr std::array inks{Ink::Gas, Ink::Light, Ink::Green, Ink::Purple, Ink::Red, Ink::Sky};
    constexpr std::array markers{Marker::None,     Marker::Circle,  Marker::Square,
                                 Marker::Triangle, Marker::Diamond, Marker::Cross};
    return {inks.at(n % inks.size()), Stroke::Solid, markers.at((n + n / inks.size()) % markers.size())};
}

std::vector<Point> circleOf(double radius) {
    constexpr int corners = 120;
    std::vector<Point> points;
    for (int i = 0; i <= corners; ++i) {
        const double angle = 2 * std::numbers::pi * i / corners;
        points.push_back({radius * std::cos(angle), radius * std::sin(angle)});
    }
    return points;
}

std::vector<Side> ChartAxes::sides() const {
    return right ? std::vector{Side::Bottom, Side::Left, Side::Right} : std::vector{Side::Bottom, Side::Left};
}

QString Chart::titleWithUnit() const {
    return raster && right && !right->unitText().isEmpty() ? title + " (" + right->unitText() + ")" : title;
}

QString Chart::legendName(const QString& key, const QString& usual) const {
    const auto own = legendNames.find(key);
    return own != legendNames.end() ? own->second : usual;
}

bool Chart::showsASolidCurve() const {
    return std::ranges::any_of(curves, [this](const Curve& curve) {
        return curve.look.stroke == Stroke::Solid &&
               std::ranges::any_of(curve.points, [this](Point point) { return y.range.contains(point.y); });
    });
}

void Chart::add(Curve curve) {
    if (std::ranges::any_of(curve.points, [](Point point) { return std::isfinite(point.y); })) {
        curves.push_back(std::move(curve));
    }
}

std::string Chart::csvText() const {
    if (csv) {
        return csv();
    }
    CsvText text;
    std::vector<Side> sides{Side::Left};
    for (const QString& name : {QString("curve"), x.measure.column, y.measure.column}) {
        text.addText(name.toStdString());
    }
    if (right) {
        sides.push_back(Side::Right);
        text.addText(right->measure.column.toStdString());
    }
    text.endRow();
    for (const Curve& curve : curves) {
        const double unit = (curve.side == Side::Left ? y : right.value()).measure.cgs;
        for (const Point point : curve.values()) {
            if (std::isfinite(point.y)) {
                text.addText(curve.name.toStdString());
                text.add(point.x / x.measure.cgs);
                for (const Side side : sides) {
                    text.add(side == curve.side ? std::optional(point.y / unit) : std::nullopt);
                }
                text.endRow();
            }
        }
    }
    return text.take();
}

std::vector<LegendEntry> legendOf(const Chart& chart, Medium medium) {
    std::vector<LegendEntry> entries;
    std::vector<const Curve*> pinned;
    for (const Curve& curve : chart.curves) {
        if (curve.hidden && medium == Medium::Figure) {
            continue;
        }
        if (curve.legend == Legend::Pinned) {
            pinned.push_back(&curve);
        } else if (curve.legend == Legend::Listed &&
                   std::ranges::find(entries, curve.label(), &LegendEntry::label) == entries.end()) {
            entries.push_back({curve.key(), curve.label(), curve.look, curve.hidden});
        }
    }
    if (!pinned.empty()) {
        addEntriesOfRuns(entries, chart, pinned, medium);
    }
    for (LegendEntry& entry : entries) {
        entry.label = chart.legendName(entry.key, entry.label);
    }
    std::erase_if(entries, [](const LegendEntry& entry) { return entry.label.isEmpty(); });
    return entries;
}

} // namespace ionfront
