#include "core/simulations/cube_reducer.h"

namespace ionfront {

CubeReducer::CubeReducer(const std::array<Side, 3>& sides)
    : sides_(sides), means_(sides[0].to * sides[1].to * sides[2].to) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const auto& [from, to, only] = sides.at(axis);
        for (std::size_t cell = 0; cell < from; ++cell) {
            // In these units a fine cell is `to` long and a coarse one `from`, so the overlaps are whole numbers.
            const std::size_t first = cell * to / from;
            const std::size_t inFirst = std::min((first + 1) * from - cell * to, to);
            const auto length = static_cast<double>(from);
            overlaps_.at(axis).push_back(
                only ? Overlap{0, {cell == only ? 1.0 : 0.0, 0}}
                     : Overlap{first,
                               {static_cast<double>(inFirst) / length, static_cast<double>(to - inFirst) / length}});
        }
    }
}

void CubeReducer::add(const ArrayBlock& block, std::span<const double> values) {
    const std::span first = std::span(block.first).last(3);
    const std::span count = std::span(block.count).last(3);
    const std::span along = std::span(overlaps_[2]).subspan(first[2], count[2]);
    const std::size_t start = along.front().first;
    std::vector<double> line(along.back().first + 2 - start);
    const std::size_t used = std::min(line.size(), sides_[2].to - start);
    for (std::size_t row = 0; row < count[0] * count[1]; ++row) {
        const Overlap& slow = overlaps_[0][first[0] + row / count[1]];
        const Overlap& middle = overlaps_[1][first[1] + row % count[1]];
        if (slow.weights[0] == 0 || middle.weights[0] == 0) {
            continue;
        }
        std::ranges::fill(line, 0);
        for (std::size_t i = 0; i < along.size(); ++i) {
            const double value = values[row * along.size() + i];
            line[along[i].first - start] += along[i].weights[0] * value;
            if (along[i].weights[1] != 0) {
                line[along[i].first + 1 - start] += along[i].weights[1] * value;
            }
        }
        for (std::size_t corner = 0; corner < 4; ++corner) {
            const double weight = slow.weights[corner / 2] * middle.weights[corner % 2];
            const std::size_t target =
                ((slow.first + corner / 2) * sides_[1].to + middle.first + corner % 2) * sides_[2].to + start;
            for (std::size_t i = 0; weight != 0 && i < used; ++i) {
                means_[target + i] += weight * line[i];
            }
        }
    }
}

} // namespace ionfront
