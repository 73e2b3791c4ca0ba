#include "ui/window/window_style.h"

#include "ui/charts/model/theme.h"

#include <QApplication>
#include <QPainter>
#include <QStyleOption>

namespace ionfront {
namespace {

bool isDark(const QStyleOption& option) {
    return option.palette.window().color().lightness() < 128;
}

bool hasKeyboardFocus(const QStyleOption& option) {
    return option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

QColor faintIn(const QStyleOption& option, int alpha) {
    return translucent(option.palette.color(QPalette::PlaceholderText), alpha);
}

void paintSlider(QPainter& painter, const QStyleOptionComplex& option, QRectF handle) {
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    const QColor accent = enabled ? option.palette.color(QPalette::Link) : faintIn(option, 130);
    const bool pointedAt = enabled && option.activeSubControls.testFlag(QStyle::SC_SliderHandle);
    const double size = handle.width();
    const QPointF centre(handle.center().x(), QRectF(option.rect).center().y());
    const QPointF left(option.rect.left() + size / 4, centre.y());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(faintIn(option, 90), size / 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(left, QPointF(QRectF(option.rect).right() - size / 4, centre.y()));
    painter.setPen(QPen(accent, size / 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(left, centre);
    painter.setPen(QPen(hasKeyboardFocus(option) ? option.palette.color(QPalette::Text) : accent, size / 7));
    painter.setBrush(pointedAt || hasKeyboardFocus(option) ? accent : option.palette.color(QPalette::Base));
    painter.drawEllipse(centre, 0.42 * size, 0.42 * size);
    painter.restore();
}

void paintTab(QPainter& painter, const QStyleOption& option) {
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const QColor accent = option.palette.color(QPalette::Link);
    if (selected || option.state.testFlag(QStyle::State_MouseOver)) {
        painter.fillRect(option.rect, selected ? translucent(accent, 35) : faintIn(option, 35));
    }
    const int thickness = selected ? option.fontMetrics.height() / 5 : 1;
    painter.fillRect(option.rect.adjusted(0, option.rect.height() - thickness, 0, 0),
                     selected ? accent : faintIn(option, 110));
}

} // namespace

int WindowStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                           QStyleHintReturn* result) const {
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
        return 0;
    case SH_Slider_AbsoluteSetButtons: // A press on the track takes hold of the handle.
        return Qt::LeftButton;
    default:
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

int WindowStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_SliderLength:
    case PM_SliderThickness:
    case PM_TabBarTabHSpace:
        return QApplication::font().pixelSize() * 4 / 3;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

void WindowStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const {
    // Fusion draws frames darker than the window, which on a dark one is no frame at all.
    if (element == PE_PanelMenu && isDark(*option)) {
        painter->fillRect(option->rect, option->palette.placeholderText().color().darker(150));
        painter->fillRect(option->rect.adjusted(1, 1, -1, -1), option->palette.window());
    } else if ((element == PE_FrameLineEdit || element == PE_IndicatorCheckBox) && isDark(*option)) {
        QStyleOptionButton lighter;
        lighter.QStyleOption::operator=(*option);
        lighter.palette.setColor(QPalette::Window, option->palette.color(QPalette::PlaceholderText));
        QProxyStyle::drawPrimitive(element, &lighter, painter, widget);
    } else {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
    if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
        painter->fillRect(option->rect.adjusted(1, 1, -1, -1), translucent(option->palette.color(QPalette::Link), 80));
    }
}

void WindowStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    if (element == CE_TabBarTabShape) {
        paintTab(*painter, *option);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void WindowStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                     const QWidget* widget) const {
    if (control == CC_Slider) {
        paintSlider(*painter, *option, subControlRect(control, option, SC_SliderHandle, widget));
    } else if (const auto* const button = qstyleoption_cast<const QStyleOptionToolButton*>(option)) {
        QStyleOptionToolButton plain = *button; // A menu's arrow is in the button's text, where it can be seen.
        plain.features.setFlag(QStyleOptionToolButton::HasMenu, false);
        QProxyStyle::drawComplexControl(control, &plain, painter, widget);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

} // namespace ionfront
