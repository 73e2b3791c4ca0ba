#pragma once

#include "ui/charts/model/chart.h"

#include <span>

namespace ionfront {

enum class TextPart : std::uint8_t { Title, BottomLabel, LeftLabel, RightLabel };

struct TextPartInfo {
    TextPart part;
    std::string_view key;     ///< The view's key is the plot's name, a dot and this.
    std::optional<Side> side; ///< A label belongs to the axis on this side.
};

std::span<const TextPartInfo> textPartTable();
const TextPartInfo& info(TextPart part);

/// Holds the texts that the user has given one plot. An empty text leaves its part out.
struct PlotTexts {
    static constexpr int mostCharacters = 300;

    std::map<TextPart, QString> parts;
    std::map<QString, QString> legendNames; ///< The key is that of the legend's entry.

    void applyTo(Chart& chart) const;

    bool operator==(const PlotTexts&) const = default;
};

/// Each plot's name leads to its texts.
using TextsByPlot = std::map<std::string, PlotTexts>;

/// Returns the texts that a chart has in a figure where the user gives none. Only the parts that it has are there.
PlotTexts usualTextsOf(Chart chart);

/// Returns the text as one trimmed line. Line breaks, and the characters that an SVG file may not hold, become spaces.
QString plainLine(const QString& text);

} // namespace ionfront
