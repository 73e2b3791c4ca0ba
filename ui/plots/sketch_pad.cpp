#include "ui/plots/sketch_pad.h"

namespace ionfront {
namespace {

const QString sketchName = "your sketch";

} // namespace

SketchPad::SketchPad(ViewState& state, QWidget* parent) : InteractivePlot(state, parent) {
    forbidMaximising();
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what != Change::Crosshair) {
            invalidate();
        }
    });
}

void SketchPad::begin(const PlotChoice& plot, const std::vector<Point>& sketch) {
    choice_ = plot;
    sketch_ = sketch;
    locked_ = false;
    invalidate();
}

void SketchPad::lock() {
    locked_ = true;
    invalidate();
}

Chart SketchPad::build(const Chart& /*shown*/) const {
    Chart chart = chartOf(state().inputs(), choice_);
    chart.notice = sketch_.empty() && !locked_ ? "Draw your prediction here" : "";
    chart.add({sketchName, sketch_, {Ink::Purple}, locked_ ? Legend::Listed : Legend::Unlisted});
    return chart;
}

QString SketchPad::verdict() const {
    const Chart& shown = chart();
    const auto result = std::ranges::find_if(shown.curves, [](const Curve& curve) {
        return curve.look.stroke == Stroke::Solid && curve.name != sketchName;
    });
    if (!hasSketch() || result == shown.curves.end()) {
        return {};
    }
    const Table drawn(sketch_);
    double above = 0;
    double apart = 0;
    int count = 0;
    for (const Point point : result->points) {
        if (Interval{sketch_.front().x, sketch_.back().x}.contains(point.x) && std::isfinite(point.y)) {
            const double difference =
                shown.y.shareOf(shown.y.range.clamp(drawn.at(point.x))) - shown.y.shareOf(shown.y.range.clamp(point.y));
            above += difference;
            apart += std::abs(difference);
            ++count;
        }
    }
    return count == 0                      ? ""
           : apart < 0.06 * count          ? "Your sketch is close to the result."
           : std::abs(above) < 0.8 * apart ? "Your sketch crosses the result, but has another shape."
           : above > 0                     ? "Your sketch lies above the result."
                                           : "Your sketch lies below the result.";
}

Marks SketchPad::ownMarks() const {
    if (locked_ || sketch_.empty() || !hasKeyboardFocus()) {
        return {};
    }
    return {TracerMark{pixelOf(sketch_.back()), 8, Qt::NoPen, theme().of(Ink::Purple)}};
}

std::optional<Qt::CursorShape> SketchPad::dragCursorAt(QPointF pixel) const {
    return !locked_ && plotArea().inside.adjusted(-8, -8, 8, 8).contains(pixel) ? std::optional(Qt::CrossCursor)
                                                                                : std::nullopt;
}

void SketchPad::beginDrag(QPointF pixel) {
    sketch_.clear();
    continueDrag(pixel);
}

/// The stroke may run either way, but has one value for each x.
void SketchPad::continueDrag(QPointF pixel) {
    const Point at{rangeOf(Side::Bottom).clamp(pointAt(pixel).x), rangeOf(Side::Left).clamp(pointAt(pixel).y)};
    if (sketch_.empty() || at.x > sketch_.back().x) {
        sketch_.push_back(at);
    } else if (at.x < sketch_.front().x) {
        sketch_.insert(sketch_.begin(), at);
    }
    invalidate();
}

/// Right draws on, Left rubs out, and Up and Down move the end of the line.
bool SketchPad::moveByArrow(QPointF arrow, StepSize /*size*/) {
    if (locked_) {
        return false;
    }
    const QRectF inside = plotArea().inside;
    const QPointF pen = sketch_.empty() ? inside.bottomLeft() : pixelOf(sketch_.back());
    const bool first = sketch_.empty();
    if (arrow.x() <= 0 && !first) {
        sketch_.pop_back();
    }
    if (arrow.x() >= 0) {
        continueDrag(first ? pen : pen + QPointF(0.1 * arrow.x() * inside.width(), 0.05 * arrow.y() * inside.height()));
    }
    invalidate();
    emit sketched();
    return true;
}

} // namespace ionfront
