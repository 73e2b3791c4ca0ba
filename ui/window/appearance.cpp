#include "ui/window/appearance.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace ionfront {
namespace {

/// Fusion, with plain buttons that show when they are on. It draws a field's frame darker than the window, which on a
/// dark one is no frame at all.
class WindowStyle : public QProxyStyle {
public:
    WindowStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if ((element == PE_FrameLineEdit || element == PE_IndicatorCheckBox) &&
            option->palette.window().color().lightness() < 128) {
            QStyleOptionButton lighter;
            lighter.QStyleOption::operator=(*option);
            lighter.palette.setColor(QPalette::Window, option->palette.color(QPalette::PlaceholderText));
            QProxyStyle::drawPrimitive(element, &lighter, painter, widget);
        } else {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
        if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
            painter->fillRect(option->rect.adjusted(1, 1, -1, -1),
                              translucent(option->palette.color(QPalette::Link), 80));
        }
    }
};

QPalette paletteOf(const Theme& theme, Shade shade) {
    const QColor ink = theme.of(Ink::Strong);
    const QColor button = shade == Shade::Dark ? theme.chrome.lighter(140) : theme.chrome;
    QPalette palette(button, theme.chrome);
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, theme.notice);
    palette.setColor(QPalette::BrightText, theme.error);
    palette.setColor(QPalette::Highlight, theme.of(Ink::Gas));
    palette.setColor(QPalette::Link, theme.of(Ink::Gas));
    palette.setColor(QPalette::HighlightedText, theme.paper);
    palette.setColor(QPalette::PlaceholderText, theme.of(Ink::Faint));
    palette.setColor(QPalette::ToolTipBase, theme.notice);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, translucent(ink, 110));
    }
    palette.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent); // or disabled text is embossed
    return palette;
}

} // namespace

Style Appearance::apply(int screenHeight) const {
    const int pixels = presenting ? std::clamp(screenHeight / 48, 15, 40) : screenHeight >= 1000 ? 14 : 12;
    const Style style{presenting ? withHighContrast(themeOf(shade)) : themeOf(shade), fontOfSize(pixels),
                      presenting ? pixels / 4.5 : 2};
    if (!QApplication::style()->inherits("QProxyStyle")) {
        QApplication::setStyle(new WindowStyle);
    }
    QApplication::setPalette(paletteOf(style.theme, shade));
    QToolTip::setPalette(QApplication::palette());
    QApplication::setFont(style.font);
    return style;
}

} // namespace ionfront
