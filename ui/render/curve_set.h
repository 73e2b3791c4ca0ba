#pragma once

#include "ui/render/mark_items.h"
#include "ui/render/plottables.h"

namespace ionfront {

/// Keeps the plottables that show a chart's curves. They are reused for as long as the curves stay of the same kinds.
class CurveSet {
public:
    explicit CurveSet(QCPAxisRect& rect) : rect_(rect) {}

    Replot show(const Chart& chart, const Style& style);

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
    std::vector<Part> parts_;
    std::vector<QCPAbstractPlottable*> plottables_;
};

} // namespace ionfront
