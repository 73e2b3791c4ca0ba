#include "ui/plots/plane_view.h"

#include "core/scenario/numbers.h"

#include <cmath>

namespace ionfront {
namespace {

Interval withinWhole(Interval shares) {
    const double size = std::clamp(shares.size(), 1e-3, 1.0);
    const double from = std::clamp(shares.middle() - size / 2, 0.0, 1 - size);
    return {from, from + size};
}

} // namespace

Axis PlaneView::xAxis() const {
    const Scenario& scenario = picture_.scenario;
    const Unit unit = scenario.lengthUnit();
    return {axisLabel(scenario.spherical() ? "r" : "x", unit), xShares_.scaled(scenario.length()), info(unit).cgs};
}

Axis PlaneView::timeAxis() const {
    const Unit unit = picture_.scenario.timeUnit();
    return {axisLabel("t", unit), timeShares_.scaled(picture_.scenario.duration()), info(unit).cgs};
}

int PlaneView::cursorRows() const {
    return static_cast<int>(std::lround(cursorShare_ * picture_.thinning().rows()));
}

QString PlaneView::readout() const {
    if (!crosshair_) {
        return {};
    }
    const Scenario& scenario = picture_.scenario;
    QStringList parts{(scenario.spherical() ? "r = " : "x = ") +
                          QString::fromStdString(prettyText(Quantity::fromCgs(crosshair_->x, scenario.lengthUnit()))),
                      "t = " +
                          QString::fromStdString(prettyText(Quantity::fromCgs(crosshair_->y, scenario.timeUnit())))};
    if (const Row* const row = picture_.rowAt(crosshair_->y)) {
        for (const Field field : fields) {
            const FieldName name = nameOf(field);
            const float value = row->of(field)[picture_.thinning().columnAt(crosshair_->x)];
            parts << QString(name.symbol).remove('|') + " = " + QString::fromStdString(prettyNumber(value)) + " " +
                         name.unitText();
        }
    } else {
        parts << "not computed";
    }
    return parts.join("     ");
}

void PlaneView::showNewPicture() {
    if (!rangesHeld_) {
        ranges_ = rangesFor(picture_.scenario, picture_.density);
    }
    emit changed();
}

void PlaneView::holdRanges(bool hold) {
    if (std::exchange(rangesHeld_, hold) && !hold) {
        showNewPicture();
    }
}

void PlaneView::zoomTo(Interval x, Interval time) {
    xShares_ = withinWhole(x.scaled(1 / picture_.scenario.length()));
    timeShares_ = withinWhole(time.scaled(1 / picture_.scenario.duration()));
    emit changed();
}

void PlaneView::resetZoom() {
    xShares_ = timeShares_ = {0, 1};
    emit changed();
}

void PlaneView::setCrosshair(std::optional<Point> point) {
    crosshair_ = point;
    emit crosshairMoved();
}

void PlaneView::setCursorShare(double share) {
    cursorShare_ = std::clamp(share, 0.0, 1.0);
    emit cursorMoved();
}

} // namespace ionfront
