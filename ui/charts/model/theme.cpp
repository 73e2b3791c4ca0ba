#include "ui/charts/model/theme.h"

#include <QDir>
#include <QFontDatabase>

#include <algorithm>

namespace ionfront {

Theme themeOf(ColourTheme shade) {
    if (shade == ColourTheme::Dark) {
        return {.paper = 0x171b22,
                .chrome = 0x232933,
                .grid = 0x2e3642,
                .error = 0xff9488,
                .notice = 0x403718,
                .inks = {0x5aaef5, 0xf5a742, 0x3fd0a4, 0xe59bc6, 0xff7d5c, 0xb4e3ff, 0xe9edf3, 0x9aa5b5, 0xffffff}};
    }
    return {.paper = 0xffffff,
            .chrome = 0xf1f3f7,
            .grid = 0xe6eaf0,
            .error = 0xb42318,
            .notice = 0xfff4d1,
            .inks = {0x0068b2, 0xcc7000, 0x008a64, 0xb0538a, 0xb83a14, 0x3a9fd6, 0x1d2430, 0x626c7c, 0xffffff}};
}

Theme withHighContrast(Theme theme) {
    const bool dark = theme.paper.lightness() < 128;
    theme.paper = dark ? Qt::black : Qt::white;
    theme.grid = dark ? 0x454c57 : 0xccd1d9;
    theme.inks.at(static_cast<std::size_t>(Ink::Strong)) = dark ? Qt::white : Qt::black;
    theme.inks.at(static_cast<std::size_t>(Ink::Faint)) = dark ? 0xc8ced8 : 0x3c4350;
    return theme;
}

QFont Style::smallFont() const {
    QFont small = font;
    small.setPixelSize(font.pixelSize() * 11 / 12);
    return small;
}

QFont Style::titleFont() const {
    QFont bold = font;
    bold.setWeight(QFont::DemiBold);
    return bold;
}

QFont fontOfSize(int pixels) {
    [[maybe_unused]] static const bool loaded =
        std::ranges::all_of(QDir(":/fonts").entryInfoList(QDir::Files), [](const QFileInfo& file) {
            return QFontDatabase::addApplicationFont(file.filePath()) >= 0;
        });
    QFont font("Inter");
    font.setPixelSize(pixels);
    return font;
}

QColor translucent(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace ionfront
