#include "ui/workbench/view_state.h"

#include "core/editing/differences.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/map_reader.h"
#include "ui/common/wording.h"

#include <QStringList>

namespace ionfront {

QString ViewState::readout() const {
    if (!crosshair_) {
        return {};
    }
    const Scenario& scenario = inputs_.scenario();
    QStringList parts{xAxisOf(inputs_).measure.symbol + " = " + qt(scenario.lengthText(crosshair_->x)),
                      momentText(scenario, crosshair_->y)};
    const SampledRun& run = inputs_.run;
    const int row = run.thinning().rowHolding(crosshair_->y);
    const int column = run.thinning().columnAt(crosshair_->x);
    if (!run.hasRow(row) || run.isPreview() || inputs_.outOfDate) {
        return (parts << (inputs_.outOfDate ? "out of date" : "not computed")).join("     ");
    }
    for (const MapSettings& wanted : view().maps) {
        const MapSettings map = inputs_.possible(wanted);
        if (const MapReader reader(run, map, inputs_.pinned); reader.possible()) {
            const QString symbol = qt(info(map.channel.field).symbol).remove('|');
            const bool plain = map.comparison == Comparison::None;
            const AxisQuantity measure =
                map.comparison == Comparison::Ratio ? AxisQuantity{} : measureOf(scenario, map.channel.field);
            parts << (plain && !symbol.isEmpty() && !map.channel.group
                          ? symbol
                          : titleOf(inputs_, map.channel) +
                                (plain ? "" : " " + qt(info(map.comparison).sign) + " pinned")) +
                         " = " +
                         measure.text(plain ? FieldReader(run, map.channel).at(row, column) : reader.at(row, column));
        }
    }
    return parts.join("     ");
}

void ViewState::show(const SampledRun& run, const std::optional<SampledRun>& previous, bool freezeColours) {
    inputs_.run = run;
    const bool standsIn = previous && ScenarioKind::of(previous->scenario()) == ScenarioKind::of(run.scenario());
    inputs_.previous = standsIn ? previous : std::nullopt;
    inputs_.reference = inputs_.reference.value_or(run.scenario());
    inputs_.followSightLine();
    coloursFrozen_ = freezeColours;
    emit changed(Change::Everything);
}

void ViewState::showMeasurements(const SampledRun& run) {
    inputs_.run = run;
    inputs_.followSightLine();
    emit changed(Change::FrontMeasurements);
}

void ViewState::releaseColours() {
    if (std::exchange(coloursFrozen_, false)) {
        emit changed(Change::Everything);
    }
}

void ViewState::pin(const std::optional<SampledRun>& run) {
    inputs_.pinned = run;
    inputs_.followSightLine();
    emit changed(Change::Everything);
    emit rangesChanged();
}

void ViewState::setOutOfDate(bool outOfDate) {
    if (std::exchange(inputs_.outOfDate, outOfDate) != outOfDate) {
        emit changed(Change::Everything);
    }
}

void ViewState::refit(const std::vector<std::string>& axes) {
    std::ranges::for_each(axes, [this](const std::string& axis) { inputs_.held.forget(axis); });
    emit changed(Change::Everything);
    emit rangesChanged();
}

void ViewState::refit() {
    inputs_.held = {};
    inputs_.reference = inputs_.scenario();
    refit({});
}

void ViewState::setStyle(const Style& style) {
    style_ = style;
    emit changed(Change::Style);
}

void ViewState::setCrosshair(std::optional<Point> point) {
    if (std::exchange(crosshair_, point) != point) {
        emit changed(Change::Crosshair);
    }
}

void ViewState::setView(const View& next) {
    if (next != view()) {
        inputs_.view = next;
        inputs_.followSightLine();
        emit changed(Change::Everything);
        emit viewChanged();
    }
}

void ViewState::setTime(double share) {
    inputs_.view.time = std::clamp(share, 0.0, 1.0);
    emit changed(Change::Time);
}

void ViewState::setPlace(double share) {
    inputs_.view.place = std::clamp(share, 0.0, 1.0);
    emit changed(Change::Place);
}

void ViewState::setTurn(CubeTurn turn) {
    inputs_.view.turn = {std::remainder(turn.azimuth, 360), std::clamp(turn.elevation, -90.0, 90.0)};
    emit changed(Change::Turn);
}

void ViewState::setTurning(bool turning) {
    if (std::exchange(inputs_.turning, turning) != turning) {
        emit changed(Change::Turn);
    }
}

void ViewState::resetZoom() {
    editView([](View& next) { next.adjustments.resetAllZooms(); });
    refit();
}

} // namespace ionfront
