#pragma once

#include "core/physics/interval.h"

#include <memory>
#include <span>
#include <string>
#include <vector>

namespace ionfront {

struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// A function given by points in ascending x: linear between them and zero outside. Two points at one x make a step.
/// The points are shared between copies, so a scenario with a million of them is still cheap to copy.
class Table {
public:
    Table() = default;
    explicit Table(std::vector<Point> points);

    [[nodiscard]] std::span<const Point> points() const;
    [[nodiscard]] bool empty() const { return points().empty(); }
    [[nodiscard]] double at(double x) const;
    [[nodiscard]] double integral(Interval range) const;
    [[nodiscard]] double largest() const { return largest_; }

    /// Returns why the points do not form a valid table, or an empty text if they do.
    [[nodiscard]] const std::string& fault() const { return fault_; }

    bool operator==(const Table& other) const;

private:
    std::shared_ptr<const std::vector<Point>> points_;
    double largest_ = 0;
    std::string fault_;
};

} // namespace ionfront
