#include "ui/charts/pane_reader.h"

namespace ionfront {

PaneReader::PaneReader(const Picture& picture, const Pane& pane, const std::optional<Picture>& pinned)
    : picture_(picture),
      comparison_(pane.comparison),
      own_(picture, pane.channel),
      possible_(picture.has(pane.channel)) {
    if (comparison_ != Comparison::None) {
        possible_ = possible_ && pinned && pinned->has(pane.channel) &&
                    (!pane.channel.group || pinned->basis->groups.wavelengths == picture.basis->groups.wavelengths);
        if (possible_) {
            other_.emplace(*pinned, pane.channel);
            sameGrid_ = pinned->thinning().grid() == picture.thinning().grid();
        }
    }
}

float PaneReader::at(int row, int column) const {
    const float own = std::abs(own_.at(row, column));
    if (!other_) {
        return own;
    }
    const Thinning& thinning = picture_.thinning();
    const float other = std::abs(sameGrid_ ? other_->at(row, column)
                                           : other_->between({thinning.spanOf(column).middle(), thinning.timeOf(row)}));
    if (own == other) { // zeros and infinities too
        return comparison_ == Comparison::Ratio ? 1 : 0;
    }
    return comparison_ == Comparison::Ratio ? own / other : own - other;
}

std::vector<Point> PaneReader::profile(double time) const {
    const int row = picture_.thinning().rowNearest(time);
    if (!possible_ || !picture_.hasRow(row) || time > picture_.scenario().duration() * (1 + 1e-9)) {
        return {};
    }
    return alongColumns(picture_.thinning(), [&](int column) { return at(row, column); });
}

std::vector<Point> PaneReader::history(double x) const {
    std::vector<Point> points;
    for (int row = 0; possible_ && x <= picture_.scenario().length() && picture_.hasRow(row); ++row) {
        points.push_back({picture_.thinning().timeOf(row), at(row, picture_.thinning().columnAt(x))});
    }
    return points;
}

std::vector<float> PaneReader::survey() const {
    const int columns = picture_.thinning().columns();
    std::vector<float> values;
    for (int row = picture_.lastRow(); possible_ && row >= 0 && picture_.hasRow(row);
         row -= 1 + picture_.lastRow() / 48) {
        for (int column = 0; column < columns; column += 1 + columns / 96) {
            if (const float value = at(row, column); std::isfinite(value)) {
                values.push_back(value);
            }
        }
    }
    return values;
}

std::vector<Point> alongColumns(const Thinning& thinning, const std::function<std::optional<double>(int)>& value) {
    std::vector<Point> points;
    points.reserve(thinning.columns());
    for (int column = 0; column < thinning.columns(); ++column) {
        points.push_back({thinning.spanOf(column).middle(), value(column).value_or(NAN)});
    }
    if (points.size() == 1) { // one cell still makes a line
        points = {{0, points[0].y}, {thinning.grid().length, points[0].y}};
    }
    return points;
}

} // namespace ionfront
