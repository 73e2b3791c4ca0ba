#pragma once

#include "ui/render/mark_items.h"
#include "ui/render/plottables.h"

namespace ionfront {

/// Keeps the plottables that show a chart's curves. They are reused for as long as the curves stay of the same kinds.
class CurveSet {
public:
    explicit CurveSet(QCPAxisRect& rect) : rect_(rect) {}

    /// Shows the curves, unless they are those that it shows already.
    Replot show(const Chart& chart, const Style& style);

    /// Has the next show() start afresh, as it must once the axes or the style have changed.
    void forget() { shown_.reset(); }

private:
    enum class Kind : std::uint8_t { Fill, Graph, Curve };

    struct Part {
        Kind kind;
        std::size_t curve;
        Side side;

        bool operator==(const Part&) const = default;
    };

    static std::vector<Part> partsOf(const Chart& chart);
    void rebuild();

    QCPAxisRect& rect_;
    std::optional<std::vector<Curve>> shown_;
    std::vector<Part> parts_;
    std::vector<QCPAbstractPlottable*> plottables_;
};

} // namespace ionfront
