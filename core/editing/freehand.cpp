#include "core/editing/freehand.h"

#include "core/base/numbers.h"
#include "core/physics/constants.h"
#include "core/scenario/density.h"

#include <cmath>

namespace ionfront {
namespace {

/// Returns the table's points, with points of zero added so that they span the whole domain.
std::vector<Point> spanning(const Table& table, double length) {
    if (table.empty()) {
        return {{0, 0}, {length, 0}};
    }
    std::vector<Point> points(table.points().begin(), table.points().end());
    if (const double first = points.front().x; first > 0) {
        points.insert(points.begin(), {{0, 0}, {first, 0}});
    }
    if (const double last = points.back().x; last < length * (1 - 1e-9)) {
        points.insert(points.end(), {{last, 0}, {length, 0}});
    }
    return points;
}

/// Returns the sum of a table and a clump, which is sampled to within 0.3 % of its peak.
Table withClump(const Table& table, const Clump& clump, double length) {
    constexpr int perWidth = 10;
    constexpr int reach = 5 * perWidth;
    std::vector<Point> points = spanning(table, length);
    const Table before(points);
    // These offsets resolve the edges of a flat top.
    std::vector<double> offsets{-1.000001, -0.999999, 0.999999, 1.000001};
    for (int i = -reach; i <= reach; ++i) {
        offsets.push_back(1.0 * i / perWidth);
    }
    for (double away = 5.5; clump.shape == ClumpShape::Halo && away * clump.width.in(Unit::Kiloparsec) < length;
         away *= 1.1) {
        offsets.insert(offsets.end(), {-away, away});
    }
    for (const double offset : offsets) {
        const double x = roundedToDigits((clump.centre.cgs() + clump.width.cgs() * offset) / constants::kiloparsec, 12);
        if (x > 0 && x < length && !std::ranges::binary_search(before.points(), x, {}, &Point::x)) {
            points.push_back({x, before.at(x)});
        }
    }
    std::ranges::stable_sort(points, {}, &Point::x);
    for (Point& point : points) {
        const double height = densityAt(clump, point.x * constants::kiloparsec);
        point.y = height > 1e-10 * clump.peak.cgs() ? roundedToDigits(point.y + height, 6) : point.y;
    }
    return Table(std::move(points));
}

Table scaled(const Table& table, Point factors) {
    std::vector<Point> points(table.points().begin(), table.points().end());
    for (Point& point : points) {
        point = {roundedToDigits(point.x * factors.x, 12), roundedToDigits(point.y * factors.y, 12)};
    }
    return factors == Point{1, 1} || points.empty() ? table : Table(std::move(points));
}

/// Returns the same gas with a table that adds to the ambient level, if its table multiplied that level.
Gas withAddedTable(Gas gas, double length) {
    if (gas.tableUnit || gas.table.empty()) {
        return gas;
    }
    std::vector<Point> points(gas.table.points().begin(), gas.table.points().end());
    points.insert(points.begin(), {{std::min(points.front().x, 0.0), 1}, {points.front().x, 1}});
    points.insert(points.end(),
                  {{points.back().x, 1}, {std::max(points.back().x, length / gas.tableLengthUnit.cgs()), 1}});
    gas.table = scaled(Table(std::move(points)), {1, gas.ambient.number});
    gas.tableUnit = {1, gas.ambient.unit, gas.ambient.factor};
    gas.ambient.number = 0;
    return gas;
}

} // namespace

void FreehandStroke::extendTo(Point point) {
    const int node = std::clamp(static_cast<int>(std::lround(point.x / spacing_)), 0, nodes);
    const int from = lastNode_.value_or(node);
    const double start = lastNode_ ? density_.at(from) : point.y;
    for (int between = std::min(from, node); between <= std::max(from, node); ++between) {
        const double share = from == node ? 1 : static_cast<double>(between - from) / (node - from);
        density_[between] = roundedToDigits(start * std::pow(point.y / start, share), 3);
    }
    lastNode_ = node;
}

Gas FreehandStroke::appliedTo(Gas gas) const {
    if (density_.empty()) {
        return gas;
    }
    // The stroke is worked out in kpc and cm⁻³, and the table then goes back to its own units.
    gas = withAddedTable(std::move(gas), nodes * spacing_);
    const Point units{gas.tableLengthUnit.cgs() / constants::kiloparsec, gas.tableUnit.value_or(Quantity{1}).cgs()};
    gas.table = scaled(gas.table, units);
    const auto kpcOf = [this](int node) { return roundedToDigits(node * spacing_ / constants::kiloparsec, 12); };
    const auto crossed = [this](const Clump& clump) {
        return std::ranges::any_of(density_, [&](const auto& drawn) {
            const Interval around{(drawn.first - 0.5) * spacing_, (drawn.first + 0.5) * spacing_};
            return densityAt(clump, around.clamp(clump.centre.cgs())) > 0.02 * drawn.second;
        });
    };
    for (const Clump& clump : gas.clumps) {
        gas.table = crossed(clump) ? withClump(gas.table, clump, kpcOf(nodes)) : gas.table;
    }
    std::erase_if(gas.clumps, crossed);

    const double oldAmbient = gas.ambient.cgs();
    double ambient = oldAmbient;
    for (const auto& [node, density] : density_) {
        ambient = std::min(ambient, density);
    }
    const double lift = oldAmbient - ambient;
    const Interval seams{kpcOf(density_.begin()->first - 1), kpcOf(density_.rbegin()->first + 1)};

    std::vector<Point> points;
    for (const Point point : spanning(gas.table, kpcOf(nodes))) {
        if (!seams.contains(point.x)) {
            points.push_back({point.x, point.y + lift});
        }
    }
    for (const double seam : {seams.from, seams.to}) {
        points.push_back({seam, gas.table.at(seam) + lift});
    }
    for (const auto& [node, density] : density_) {
        points.push_back({kpcOf(node), roundedToDigits(density - ambient, 12)});
    }
    std::ranges::stable_sort(points, {}, &Point::x);
    gas.table = scaled(Table(std::move(points)), {1 / units.x, units.y > 0 ? 1 / units.y : 0});
    gas.ambient = lift > 0 ? gas.ambient.withCgs(ambient) : gas.ambient;
    return gas;
}

} // namespace ionfront
