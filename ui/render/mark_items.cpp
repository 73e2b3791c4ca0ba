#include "ui/render/mark_items.h"

#include "ui/render/stamp.h"

#include <qcustomplot.h>

namespace ionfront {
namespace {

/// Draws a SymbolMark, since none of QCustomPlot's items takes an arbitrary shape.
class SymbolItem : public QCPAbstractItem {
public:
    using QCPAbstractItem::QCPAbstractItem;

    double selectTest(const QPointF& /*pos*/, bool /*onlySelectable*/, QVariant* /*details*/) const override {
        return -1;
    }

    SymbolMark symbol;

protected:
    void draw(QCPPainter* painter) override {
        painter->setPen(symbol.pen);
        painter->setBrush(symbol.brush);
        painter->drawPath(symbol.shape.translated(symbol.at));
    }
};

/// Keeps its pixels while only its place changes, since QCPItemText would shape its letters twice for each frame.
class TextItem : public QCPItemText {
public:
    using QCPItemText::QCPItemText;

    void setLook(TextMark mark) {
        mark.at = {};
        if (std::exchange(look_, mark) == mark) {
            return;
        }
        stamp_.clear();
        setText(mark.text);
        setPositionAlignment(mark.anchor);
        setTextAlignment(mark.alignment);
        setFont(mark.font);
        setColor(mark.colour);
        setBrush(mark.background);
        setPen(mark.border);
        setPadding(mark.padding);
        setRotation(mark.rotation);
        setAntialiased(false);
    }

protected:
    void draw(QCPPainter* painter) override {
        // QCPItemText draws nothing of a text that is out of sight, and that must not be kept.
        if (rotation() != 0 || !clipRect().contains(position->pixelPosition().toPoint())) {
            QCPItemText::draw(painter);
            return;
        }
        stamp_.paint(
            *painter, position->pixelPosition(),
            [this] { return QRectF(topLeft->pixelPosition(), bottomRight->pixelPosition()); },
            [this](QCPPainter& target) { QCPItemText::draw(&target); });
    }

private:
    std::optional<TextMark> look_;
    Stamp stamp_;
};

void place(QCPItemPosition* position, QPointF pixel) {
    position->setType(QCPItemPosition::ptAbsolute);
    position->setCoords(pixel);
}

/// Sets an item from a mark, and makes the item first if there is none.
struct ItemSetter {
    QCustomPlot& plot;
    QCPAbstractItem*& item;

    template <class Item>
    Item& itemOfType() const {
        item = item != nullptr ? item : new Item(&plot);
        return static_cast<Item&>(*item);
    }

    void operator()(const TextMark& mark) const {
        auto& text = itemOfType<TextItem>();
        place(text.position, mark.at);
        text.setLook(mark);
    }

    void operator()(const LineMark& mark) const {
        auto& line = itemOfType<QCPItemLine>();
        place(line.start, mark.line.p1());
        place(line.end, mark.line.p2());
        line.setPen(mark.pen);
        line.setAntialiased(false);
    }

    void operator()(const BoxMark& mark) const {
        auto& box = itemOfType<QCPItemRect>();
        place(box.topLeft, mark.box.topLeft());
        place(box.bottomRight, mark.box.bottomRight());
        box.setPen(mark.pen);
        box.setBrush(mark.brush);
        box.setAntialiased(false);
    }

    void operator()(const SymbolMark& mark) const { itemOfType<SymbolItem>().symbol = mark; }

    void operator()(const TracerMark& mark) const {
        auto& tracer = itemOfType<QCPItemTracer>();
        place(tracer.position, mark.at);
        tracer.setStyle(QCPItemTracer::tsCircle);
        tracer.setSize(mark.size);
        tracer.setPen(mark.pen);
        tracer.setBrush(mark.brush);
    }
};

} // namespace

Replot MarkItems::show(const Marks& marks) {
    if (marks == shown_) {
        return Replot::Nothing;
    }
    shown_ = marks;
    Replot replot = Replot::Layer;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const bool fresh = i >= items_.size() || items_[i].kind != marks[i].index();
        if (fresh) {
            keepFirst(i);
            items_.push_back({marks[i].index(), nullptr});
            replot = Replot::All;
        }
        QCPAbstractItem*& item = items_[i].item;
        std::visit(ItemSetter{plot_, item}, marks[i]);
        if (fresh) {
            item->setLayer(layer_);
            item->setClipToAxisRect(false);
            item->setSelectable(false);
        }
    }
    for (std::size_t i = 0; i < items_.size(); ++i) {
        items_[i].item->setVisible(i < marks.size());
    }
    return replot;
}

void MarkItems::clear() {
    keepFirst(0);
    shown_.clear();
}

void MarkItems::keepFirst(std::size_t count) {
    for (; items_.size() > count; items_.pop_back()) {
        plot_.removeItem(items_.back().item);
    }
}

} // namespace ionfront
