#include "ui/charts/view/map_reader.h"

namespace ionfront {

MapReader::MapReader(const SampledRun& run, const MapSettings& map, const std::optional<SampledRun>& pinned)
    : run_(run),
      comparison_(map.comparison),
      own_(run, map.channel),
      possible_(run.has(map.channel)),
      signed_(info(map.channel.field).scale == Scale::Signed && map.comparison != Comparison::Ratio) {
    if (comparison_ != Comparison::None) {
        possible_ = possible_ && pinned && pinned->has(map.channel) &&
                    (!map.channel.group || pinned->runInfo->groups.wavelengths == run.runInfo->groups.wavelengths);
        if (possible_) {
            other_.emplace(*pinned, map.channel);
            sameGrid_ = pinned->thinning().grid() == run.thinning().grid();
        }
    }
}

float MapReader::at(int row, int column) const {
    const auto shown = [this](float value) { return signed_ ? value : std::abs(value); };
    const float own = shown(own_.at(row, column));
    if (!other_) {
        return own;
    }
    const Thinning& thinning = run_.thinning();
    const float other = shown(sameGrid_ ? other_->at(row, column)
                                        : other_->between({thinning.spanOf(column).middle(), thinning.timeOf(row)}));
    if (own == other) { // Equal zeros and equal infinities would otherwise give NaN.
        return comparison_ == Comparison::Ratio ? 1 : 0;
    }
    return comparison_ == Comparison::Ratio ? own / other : own - other;
}

std::vector<Point> MapReader::profile(double time) const {
    const int row = run_.thinning().rowNearest(time);
    if (!possible_ || !run_.hasRow(row) || time > run_.scenario().duration() * (1 + 1e-9)) {
        return {};
    }
    return alongColumns(run_.thinning(), [&](int column) { return at(row, column); });
}

std::vector<Point> MapReader::history(double x) const {
    std::vector<Point> points;
    for (int row = 0; possible_ && x <= run_.scenario().length() && run_.hasRow(row); ++row) {
        points.push_back({run_.thinning().timeOf(row), at(row, run_.thinning().columnAt(x))});
    }
    return points;
}

std::vector<float> MapReader::survey() const {
    const int columns = run_.thinning().columns();
    std::vector<float> values;
    for (int row = run_.lastRow(); possible_ && row >= 0 && run_.hasRow(row); row -= 1 + run_.lastRow() / 48) {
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
    if (points.size() == 1) { // One cell still has to make a line.
        points = {{0, points[0].y}, {thinning.grid().length, points[0].y}};
    }
    return points;
}

} // namespace ionfront
