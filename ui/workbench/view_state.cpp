#include "ui/workbench/view_state.h"

#include "ui/charts/field_scales.h"
#include "ui/charts/pane_reader.h"
#include "ui/common/wording.h"

#include <QStringList>

namespace ionfront {
namespace {

Interval withinWhole(Interval shares) {
    const double size = std::clamp(shares.size(), 1e-3, 1.0);
    const double from = std::clamp(shares.middle() - size / 2, 0.0, 1 - size);
    return {from, from + size};
}

} // namespace

QString ViewState::readout() const {
    if (!crosshair_) {
        return {};
    }
    const Scenario& scenario = scene_.scenario();
    QStringList parts{lengthMeasure(scenario).symbol + " = " + qt(scenario.lengthText(crosshair_->x)),
                      "t = " + qt(scenario.timeText(crosshair_->y))};
    const Picture& run = scene_.run;
    const int row = run.thinning().rowHolding(crosshair_->y);
    const int column = run.thinning().columnAt(crosshair_->x);
    if (!run.hasRow(row) || run.isPreview()) {
        return (parts << "not computed").join("     ");
    }
    for (const Pane& wanted : view().panes) {
        const Pane pane = scene_.possible(wanted);
        if (const PaneReader reader(run, pane, scene_.pinned); reader.possible()) {
            const QString symbol = QString(nameOf(pane.channel.field).symbol).remove('|');
            const bool plain = pane.comparison == Comparison::None;
            const Measure measure =
                pane.comparison == Comparison::Ratio ? Measure{} : measureOf(scenario, pane.channel.field);
            parts << (plain && !symbol.isEmpty() && !pane.channel.group ? symbol : titleOf(scene_, pane)) + " = " +
                         measure.text(plain ? ChannelReader(run, pane.channel).at(row, column)
                                            : reader.at(row, column));
        }
    }
    return parts.join("     ");
}

void ViewState::show(const Picture& run, const std::optional<Picture>& beneath, bool holdRanges) {
    scene_.run = run;
    scene_.beneath = beneath;
    rangesHeld_ = holdRanges;
    emit changed(Change::Everything);
}

void ViewState::showFindings(const Picture& run) {
    scene_.run = run;
    emit changed(Change::Findings);
}

void ViewState::releaseRanges() {
    if (std::exchange(rangesHeld_, false)) {
        emit changed(Change::Everything);
    }
}

void ViewState::pin(const std::optional<Picture>& picture) {
    scene_.pinned = picture;
    emit changed(Change::Everything);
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
        scene_.view = next;
        emit changed(Change::Everything);
        emit viewChanged();
    }
}

void ViewState::setTime(double share) {
    scene_.view.time = std::clamp(share, 0.0, 1.0);
    emit changed(Change::Time);
}

void ViewState::setPlace(double share) {
    scene_.view.place = std::clamp(share, 0.0, 1.0);
    emit changed(Change::Place);
}

void ViewState::zoomTo(Interval x, Interval time) {
    editView([&](View& next) {
        next.xZoom = withinWhole(x);
        next.timeZoom = withinWhole(time);
    });
}

} // namespace ionfront
