#include "core/base/table.h"

#include "core/base/limits.h"

#include <cmath>

namespace ionfront {
namespace {

double between(Point left, Point right, double x) {
    return std::lerp(left.y, right.y, (x - left.x) / (right.x - left.x));
}

std::string faultOf(std::span<const Point> points) {
    if (points.size() == 1) {
        return "a table needs at least two points";
    }
    if (points.size() > limits::tableRows) {
        return "a table may have at most " + std::to_string(limits::tableRows) + " points";
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto at = [i](const char* fault) { return "point " + std::to_string(i + 1) + fault; };
        if (!(std::abs(points[i].x) < 1e100) || !std::isfinite(points[i].y)) {
            return at(" is not finite");
        }
        if (points[i].y < 0) {
            return at(" has a negative value");
        }
        if (i > 0 && points[i].x < points[i - 1].x) {
            return at(" is out of order: the first numbers must ascend");
        }
    }
    return "";
}

} // namespace

Table::Table(std::vector<Point> points)
    : points_(std::make_shared<const std::vector<Point>>(std::move(points))), fault_(faultOf(*points_)) {
    for (const Point& point : *points_) {
        largest_ = std::max(largest_, point.y);
    }
}

std::span<const Point> Table::points() const {
    return points_ ? std::span<const Point>(*points_) : std::span<const Point>();
}

double Table::at(double x) const {
    const std::span<const Point> all = points();
    const auto right = std::ranges::upper_bound(all, x, {}, &Point::x);
    if (right == all.begin()) {
        return 0;
    }
    const Point left = *std::prev(right);
    if (right == all.end()) {
        return x == left.x ? left.y : 0;
    }
    return between(left, *right, x);
}

double Table::integral(Interval range) const {
    const std::span<const Point> all = points();
    double sum = 0;
    const auto first = static_cast<std::size_t>(std::ranges::upper_bound(all, range.from, {}, &Point::x) - all.begin());
    for (std::size_t i = std::max<std::size_t>(first, 1); i < all.size() && all[i - 1].x < range.to; ++i) {
        const Interval part{std::max(range.from, all[i - 1].x), std::min(range.to, all[i].x)};
        if (part.size() > 0) {
            sum += part.size() * between(all[i - 1], all[i], part.middle());
        }
    }
    return sum;
}

bool Table::operator==(const Table& other) const {
    return points_ == other.points_ || std::ranges::equal(points(), other.points());
}

} // namespace ionfront
