#include "ui/render/chart_view.h"

#include "ui/render/axes.h"
#include "ui/render/panel.h"

namespace ionfront {
namespace {

QCustomPlot& prepared(QCustomPlot& plot) {
    prepareForPanels(plot);
    return plot;
}

} // namespace

/// The canvas has three buffers, for the axes, the curves and the marks. So a frame of a drag redraws only the second,
/// and a tracer only the third. A map's image lies beneath them all.
class ChartView::Canvas : public QCustomPlot {
public:
    Canvas(QWidget& parent, std::function<void()> update)
        : QCustomPlot(&parent), panel(prepared(*this), 0, 0), marks(*this, "overlay"), beforePaint(std::move(update)) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setAttribute(Qt::WA_OpaquePaintEvent);
        setBackground(QBrush());
        setFocusPolicy(Qt::NoFocus);
        setPlottingHint(QCP::phImmediateRefresh, false);
        setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        layer("main")->setMode(QCPLayer::lmBuffered);
    }

    using QCustomPlot::mouseMoveEvent;
    using QCustomPlot::mousePressEvent;
    using QCustomPlot::mouseReleaseEvent;
    using QCustomPlot::wheelEvent;

    /// Draws one layer again, and has only this part of the widget repainted. QCPLayer asks for all of it, and so for
    /// the buttons on top of it too.
    void replotLayer(const QString& name, QRect part) {
        setAttribute(Qt::WA_UpdatesDisabled);
        layer(name)->replot();
        setAttribute(Qt::WA_UpdatesDisabled, false);
        update(part);
    }

    Panel panel;
    MarkItems marks;
    PlotArea area;
    bool picture = false;
    Replot due = Replot::All;
    bool imageDue = false;
    std::function<void()> beforePaint;

protected:
    void paintEvent(QPaintEvent* event) override {
        beforePaint();
        panel.map().paintGround();
        QCustomPlot::paintEvent(event);
    }

    /// Does nothing, since show() sets the viewport, and the old chart is not worth drawing again.
    void resizeEvent(QResizeEvent* /*event*/) override {}
};

ChartView::ChartView(QWidget& parent, std::function<void()> beforePaint)
    : canvas_(new Canvas(parent, std::move(beforePaint))) {}

ChartView::~ChartView() {
    delete canvas_;
}

void ChartView::show(const Chart& chart, const Style& style, const PanelLayout& layout) {
    Replot needed = canvas_->panel.show(chart, style, layout);
    if (canvas_->bufferDevicePixelRatio() != canvas_->devicePixelRatioF()) {
        canvas_->setBufferDevicePixelRatio(canvas_->devicePixelRatioF());
        needed = Replot::All;
    }
    if (needed == Replot::All) {
        constexpr double zoomPerStep = 0.8;
        canvas_->resize(layout.frame.size);
        canvas_->setViewport(canvas_->rect());
        canvas_->selectionRect()->setPen(
            QPen(style.theme.of(chart.raster ? Ink::OnMap : Ink::Strong), 1, Qt::DashLine));
        canvas_->selectionRect()->setBrush(translucent(style.theme.of(chart.raster ? Ink::OnMap : Ink::Gas), 50));
        for (const Side side : chart.axes().sides()) {
            canvas_->panel.axisOn(side).axisRect()->setRangeZoomFactor(zoomPerStep);
        }
        layOut(*canvas_);
    }
    needed = std::max(needed, canvas_->panel.annotate(chart, style, layout));
    canvas_->due = std::max(canvas_->due, needed);
    canvas_->imageDue = chart.raster.has_value();
    canvas_->area = canvas_->panel.area();
    canvas_->picture = chart.picture;
    canvas_->panel.map().startImage();
}

void ChartView::replot(const Marks& marks) {
    const Replot ofCurves = std::exchange(canvas_->due, Replot::Nothing);
    const Replot ofMarks = canvas_->marks.show(marks);
    const QRect withinAxes = withRoomForStrokes(canvas_->panel.axisOn(Side::Bottom));
    if (std::exchange(canvas_->imageDue, false)) {
        canvas_->update(withinAxes);
    }
    if (std::max(ofCurves, ofMarks) == Replot::All) {
        canvas_->replot(QCustomPlot::rpQueuedRefresh);
        return;
    }
    if (ofCurves != Replot::Nothing) {
        canvas_->replotLayer("main", ofCurves == Replot::WithinAxes ? withinAxes : canvas_->rect());
    }
    if (ofMarks == Replot::Layer) {
        canvas_->layer("overlay")->replot();
    }
}

void ChartView::dropRaster() {
    canvas_->panel.dropRaster();
}

QWidget& ChartView::widget() const {
    return *canvas_;
}

const PlotArea& ChartView::area() const {
    return canvas_->area;
}

bool ChartView::legendCoversACurve() const {
    return canvas_->panel.legendCoversACurve();
}

ChartPart ChartView::partAt(QPointF pixel) const {
    using enum ChartPart::Kind;
    for (const auto& [key, box] : canvas_->panel.legend().entryBoxes()) {
        if (box.contains(pixel.toPoint())) {
            return {.kind = LegendEntry, .key = key};
        }
    }
    if (!canvas_->panel.axisOn(Side::Bottom).visible()) {
        return {canvas_->picture && area().inside.contains(pixel) ? Data : Nothing};
    }
    if (area().inside.contains(pixel)) {
        return {Data};
    }
    for (const Side side : area().axes.sides()) {
        const QCPAxis::SelectablePart part = canvas_->panel.axisOn(side).getPartAt(pixel);
        if (part != QCPAxis::spNone || (side == Side::Right && area().colourBar.contains(pixel))) {
            return {part == QCPAxis::spAxisLabel ? AxisLabel : Axis, side};
        }
    }
    return {};
}

void ChartView::beginDrag(QPointF pixel, DragAction action) {
    canvas_->setSelectionRectMode(action == DragAction::ZoomToBox ? QCP::srmZoom : QCP::srmNone);
    QMouseEvent press(QEvent::MouseButtonPress, pixel, canvas_->mapToGlobal(pixel), Qt::LeftButton, Qt::LeftButton, {});
    canvas_->mousePressEvent(&press);
}

void ChartView::cancelDrag() {
    canvas_->selectionRect()->cancel();
    canvas_->layer("overlay")->replot();
}

std::vector<MovedAxis> ChartView::navigate(QEvent& event) {
    const std::vector<Side> sides = area().axes.sides();
    std::vector<MovedAxis> moved;
    const QObject listening;
    for (const Side side : sides) {
        QObject::connect(&canvas_->panel.axisOn(side), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), &listening,
                         [&, side](const QCPRange& range) {
                             const Axis& axis = area().axes.on(side);
                             moved.push_back({side, {valueOf(axis, range.lower), valueOf(axis, range.upper)}});
                         });
    }
    if (event.type() == QEvent::Wheel) {
        canvas_->wheelEvent(static_cast<QWheelEvent*>(&event));
    } else if (event.type() == QEvent::MouseMove) {
        canvas_->mouseMoveEvent(static_cast<QMouseEvent*>(&event));
    } else {
        canvas_->mouseReleaseEvent(static_cast<QMouseEvent*>(&event));
    }
    return moved;
}

} // namespace ionfront
