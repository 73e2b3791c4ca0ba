#pragma once

#include <QPixmap>

#include <functional>

class QCPPainter;

namespace ionfront {

/// Keeps the pixels of a small drawing, such as a text, which are far quicker to copy than to draw again.
class Stamp {
public:
    using Drawing = std::function<void(QCPPainter&)>;

    /// Shows the drawing, which may since have moved along with its anchor. `bounds` returns the pixels that it covers.
    /// A figure gets the drawing itself.
    void paint(QCPPainter& painter, QPointF anchor, const std::function<QRectF()>& bounds, const Drawing& drawing);

    /// Forgets the pixels. This must be called whenever the drawing changes.
    void clear() { pixels_ = {}; }

private:
    QPixmap pixels_;
    QPoint fromAnchor_;
};

/// Returns whether a painter draws pixels for the window, and not a figure.
bool isOnScreen(const QCPPainter& painter);

/// Paints a translucent drawing that lies within `bounds`, and none of whose parts need show through another. Qt would
/// share the blending of every few hundred pixels among its threads, and waking them takes longer than the work.
void paintTranslucent(QCPPainter& painter, QRectF bounds, const Stamp::Drawing& drawing);

} // namespace ionfront
