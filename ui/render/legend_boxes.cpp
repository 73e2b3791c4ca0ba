#include "ui/render/legend_boxes.h"

#include "ui/render/stamp.h"

namespace ionfront {

/// Keeps its pixels, since a legend seldom changes while its curves do.
class LegendBoxes::Item : public QCPPlottableLegendItem {
public:
    using QCPPlottableLegendItem::QCPPlottableLegendItem;

    Stamp stamp;

protected:
    void draw(QCPPainter* painter) override {
        stamp.paint(
            *painter, rect().topLeft(), [this] { return QRectF(outerRect()); },
            [this](QCPPainter& target) { QCPPlottableLegendItem::draw(&target); });
    }
};

void LegendBoxes::clear() {
    size_.reset();
    for (QCPLegend* const block : std::exchange(blocks_, {})) {
        rect_.insetLayout()->remove(block);
    }
    for (const Entry& entry : std::exchange(entries_, {})) {
        rect_.parentPlot()->removePlottable(entry.sample);
    }
}

void LegendBoxes::addBlock(std::size_t count) {
    auto* const block = blocks_.emplace_back(new QCPLegend);
    rect_.insetLayout()->addElement(block, QRectF());
    block->setLayer("main");
    block->setBorderPen(Qt::NoPen);
    block->setIconTextPadding(3);
    block->setRowSpacing(0);
    block->setColumnSpacing(7);
    block->setMargins(above_ ? QMargins() : QMargins(3, 2, 4, 2));
    block->setFillOrder(above_ ? QCPLayoutGrid::foColumnsFirst : QCPLayoutGrid::foRowsFirst);
    for (std::size_t i = 0; i < count; ++i) {
        auto* const sample = new ClippedGraph(rect_.axis(QCPAxis::atBottom), rect_.axis(QCPAxis::atLeft));
        auto* const item = new Item(block, sample);
        block->addItem(item);
        item->setLayer("main");
        item->setMargins({});
        entries_.push_back({{}, sample, item});
    }
}

Replot LegendBoxes::show(const LegendPlan& plan, const Chart& chart, const Style& style) {
    const bool same = above_ == plan.above &&
                      std::ranges::equal(blocks_, plan.blocks, [](const QCPLegend* block, const auto& entries) {
                          return block->itemCount() == std::ssize(entries);
                      });
    if (!same) {
        clear();
        above_ = plan.above;
        std::ranges::for_each(plan.blocks, [this](const auto& entries) { addBlock(entries.size()); });
    }
    const bool onMap = chart.raster && !above_;
    const QColor ink = style.theme.of(onMap ? Ink::OnMap : Ink::Strong);
    Replot replot = same ? Replot::Nothing : Replot::All;
    auto next = entries_.begin();
    for (std::size_t i = 0; i < blocks_.size(); ++i) {
        blocks_[i]->setIconSize(plan.sampleWidth, plan.pitch);
        blocks_[i]->setBrush(above_ ? QBrush() : onMap ? QColor(0, 0, 0, 150) : translucent(style.theme.paper, 215));
        for (const LegendEntry& wanted : plan.blocks[i]) {
            Entry& entry = *next++;
            QFont font = style.smallFont();
            font.setStrikeOut(wanted.hidden);
            const CurvePens pens(wanted.hidden ? CurveStyle{Ink::Faint, Stroke::Thin} : wanted.look, chart, style);
            if (entry.sample->name() != wanted.label || entry.item->font() != font) {
                size_.reset();
            }
            const QColor colour = wanted.hidden ? translucent(ink, 150) : ink;
            if (!size_ || entry.sample->pens() != pens || entry.item->textColor() != colour) {
                entry.item->stamp.clear();
                replot = std::max(replot, Replot::Layer);
            }
            entry.key = wanted.key;
            entry.sample->setName(wanted.label);
            entry.sample->setPens(pens);
            entry.item->setFont(font);
            entry.item->setTextColor(colour);
        }
    }
    return replot;
}

QRectF LegendBoxes::place(const PlotArea& area, const std::vector<QPolygonF>& curves, int clearance) {
    if (!size_) {
        size_ = QSize(0, 0);
        placedAt_ = {};
        for (const QCPLegend* const block : blocks_) {
            const QSize hint = block->minimumOuterSizeHint();
            size_ = {std::max(size_->width(), hint.width()), size_->height() + hint.height()};
        }
    }
    const int widest = size_->width();
    const int height = size_->height();
    const QRectF box =
        above_
            ? QRectF(std::max(area.bounds.left() + 2, std::min(area.inside.left(), area.bounds.right() - widest - 2)),
                     area.inside.top() - clearance - height - 6, widest, height)
            : clearestPlace(QSizeF(widest, height), area.inside.adjusted(3, 3, -3, -3), curves);
    const QRect frame = rect_.rect();
    if (const QRect at = box.toRect(); (at != placedAt_ || frame != placedIn_) && !frame.isEmpty()) {
        for (int i = 0; i < std::ssize(blocks_); ++i) {
            // The rectangle is in shares of the axes. A legend is never smaller than its entries need.
            const int top = at.y() + i * height / static_cast<int>(blocks_.size());
            rect_.insetLayout()->setInsetRect(
                i, {(at.x() - frame.x() + 0.5) / frame.width(), (top - frame.y() + 0.5) / frame.height(), 0, 0});
        }
        rect_.insetLayout()->update(QCPLayoutElement::upLayout);
        placedAt_ = at;
        placedIn_ = frame;
    }
    return above_ ? QRectF() : box;
}

std::vector<std::pair<QString, QRect>> LegendBoxes::entryBoxes() const {
    std::vector<std::pair<QString, QRect>> boxes;
    boxes.reserve(entries_.size());
    for (const Entry& entry : entries_) {
        boxes.emplace_back(entry.key, entry.item->outerRect());
    }
    return boxes;
}

} // namespace ionfront
