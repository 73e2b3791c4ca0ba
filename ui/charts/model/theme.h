#pragma once

#include <QColor>
#include <QFont>

#include <array>

namespace ionfront {

/// An ink is the colour of a curve. The colours are Okabe & Ito's, darkened or lightened to stand out from the paper.
enum class Ink : std::uint8_t { Gas, Light, Green, Purple, Red, Sky, Strong, Faint, OnMap };

struct Theme {
    QColor paper, chrome, grid, error, notice;
    std::array<QColor, 9> inks;

    [[nodiscard]] QColor of(Ink ink) const { return inks.at(static_cast<std::size_t>(ink)); }
    bool operator==(const Theme&) const = default;
};

enum class ColourTheme : std::uint8_t { Light, Dark };

Theme themeOf(ColourTheme shade);

/// Returns the theme for a projector, with pure black and white and stronger greys.
Theme withHighContrast(Theme theme);

struct Style {
    Theme theme = themeOf(ColourTheme::Light);
    QFont font;
    double lineWidth = 2;

    /// Returns the height of a line of text.
    [[nodiscard]] int line() const { return (5 * font.pixelSize() + 3) / 4; }
    [[nodiscard]] int titleHeight() const { return (21 * font.pixelSize() + 5) / 10; }
    [[nodiscard]] QFont smallFont() const;
    [[nodiscard]] QFont titleFont() const;

    bool operator==(const Style&) const = default;
};

/// Returns the font Inter, which comes with the program since it has all the superscripts and Greek letters.
QFont fontOfSize(int pixels);

QColor translucent(QColor colour, int alpha);

} // namespace ionfront
