#include "ui/common/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace ionfront {
namespace {

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : glyph_(glyph) {}

    [[nodiscard]] QIconEngine* clone() const override { return new GlyphEngine(glyph_); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette palette = QGuiApplication::palette();
        const QColor colour = mode == QIcon::Disabled ? palette.color(QPalette::Disabled, QPalette::Text)
                              : glyph_ == Glyph::Maximise || glyph_ == Glyph::Restore
                                  ? palette.color(QPalette::PlaceholderText)
                                  : palette.color(QPalette::Link);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 64.0, rect.height() / 64.0);
        painter->setPen(Qt::NoPen);
        painter->setBrush(colour);
        draw(*painter, QPen(colour, 7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->restore();
    }

private:
    void draw(QPainter& painter, const QPen& pen) const {
        switch (glyph_) {
        case Glyph::Play:
            painter.drawPolygon(QPolygon({{12, 6}, {58, 32}, {12, 58}}));
            break;
        case Glyph::Stop:
            painter.drawRoundedRect(10, 10, 44, 44, 5, 5);
            break;
        case Glyph::Pin:
            painter.drawPolygon(QPolygon({{17, 2},
                                          {47, 2},
                                          {42, 12},
                                          {42, 28},
                                          {54, 42},
                                          {36, 42},
                                          {32, 64},
                                          {28, 42},
                                          {10, 42},
                                          {22, 28},
                                          {22, 12}}));
            break;
        case Glyph::Maximise:
            painter.setPen(pen);
            painter.drawLines(QList<QLine>{{36, 6, 58, 6}, {58, 6, 58, 28}, {6, 36, 6, 58}, {6, 58, 28, 58}});
            break;
        case Glyph::Restore:
            painter.setPen(pen);
            painter.drawLines(QList<QLine>{{38, 4, 38, 26}, {38, 26, 60, 26}, {4, 38, 26, 38}, {26, 38, 26, 60}});
            break;
        }
    }

    Glyph glyph_;
};

} // namespace

QIcon iconOf(Glyph glyph) {
    return QIcon(new GlyphEngine(glyph));
}

} // namespace ionfront
