#include "ui/window/appearance.h"

#include "ui/window/window_style.h"

#include <QApplication>
#include <QToolTip>

namespace ionfront {
namespace {

QPalette paletteOf(const Theme& theme, ColourTheme shade) {
    const QColor ink = theme.of(Ink::Strong);
    const QColor button = shade == ColourTheme::Dark ? theme.chrome.lighter(140) : theme.chrome;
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
    palette.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent); // Disabled text is not embossed.
    return palette;
}

} // namespace

Style Appearance::apply(int screenHeight) const {
    const int pixels = presenting ? std::clamp(screenHeight / 48, 15, 40) : screenHeight >= 1000 ? 14 : 12;
    const Style style{presenting ? withHighContrast(themeOf(shade)) : themeOf(shade), fontOfSize(pixels),
                      presenting ? pixels / 4.5 : 2};
    if (!QApplication::style()->inherits("QProxyStyle")) {
        QApplication::setStyle(new WindowStyle);
        QApplication::setAttribute(Qt::AA_DontShowIconsInMenus);
    }
    QApplication::setPalette(paletteOf(style.theme, shade));
    QToolTip::setPalette(QApplication::palette());
    QApplication::setFont(style.font);
    return style;
}

} // namespace ionfront
