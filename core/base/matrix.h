#pragma once

#include <algorithm>
#include <memory>
#include <numeric>
#include <span>
#include <vector>

namespace ionfront {

/// Holds numbers in rows of equal length. Copies share the numbers, as copies of a Table share its points.
class Matrix {
public:
    Matrix() = default;
    Matrix(int columns, std::vector<double> values)
        : columns_(columns),
          largest_(std::ranges::max(values)),
          mean_(std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size())),
          values_(std::make_shared<const std::vector<double>>(std::move(values))) {}

    [[nodiscard]] bool empty() const { return !values_; }
    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int rows() const { return empty() ? 0 : static_cast<int>(values_->size()) / columns_; }
    [[nodiscard]] std::span<const double> row(int index) const {
        return std::span(*values_).subspan(static_cast<std::size_t>(index) * columns_, columns_);
    }
    [[nodiscard]] double largest() const { return largest_; }
    [[nodiscard]] double mean() const { return mean_; }

    bool operator==(const Matrix& other) const {
        return values_ == other.values_ ||
               (values_ && other.values_ && columns_ == other.columns_ && *values_ == *other.values_);
    }

private:
    int columns_ = 0;
    double largest_ = 0;
    double mean_ = 0;
    std::shared_ptr<const std::vector<double>> values_;
};

} // namespace ionfront
