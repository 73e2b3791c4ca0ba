#include "core/analysis/front.h"

namespace ionfront {

std::optional<double> firstFront(const Band& band, int step) {
    double left = band.neutralFraction(step, 0);
    for (int cell = 1; cell < band.grid.cells; ++cell) {
        const double right = band.neutralFraction(step, cell);
        if ((left < 0.5) != (right < 0.5)) {
            return band.grid.centre(cell - 1) + band.grid.dx() * (0.5 - left) / (right - left);
        }
        left = right;
    }
    return std::nullopt;
}

} // namespace ionfront
