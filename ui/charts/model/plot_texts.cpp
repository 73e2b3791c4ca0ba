#include "ui/charts/model/plot_texts.h"

#include "core/base/lookup.h"

namespace ionfront {

std::span<const TextPartInfo> textPartTable() {
    static constexpr auto table = std::to_array<TextPartInfo>({{TextPart::Title, "title", std::nullopt},
                                                               {TextPart::BottomLabel, "x-label", Side::Bottom},
                                                               {TextPart::LeftLabel, "y-label", Side::Left},
                                                               {TextPart::RightLabel, "right-label", Side::Right}});
    return table;
}

const TextPartInfo& info(TextPart part) {
    return rowWith(textPartTable(), &TextPartInfo::part, part);
}

void PlotTexts::applyTo(Chart& chart) const {
    for (const auto& [part, text] : parts) {
        if (const std::optional<Side> side = info(part).side; !side) {
            chart.ownTitle = text;
        } else if (chart.hasAxisOn(*side)) {
            chart.axisOn(*side).ownLabel = text;
        }
    }
    chart.legendNames = legendNames;
}

PlotTexts usualTextsOf(Chart chart) {
    PlotTexts usual;
    for (const TextPartInfo& row : textPartTable()) {
        if (row.side && chart.hasAxisOn(*row.side)) {
            Axis& axis = chart.axisOn(*row.side);
            axis.ownLabel.reset();
            for (const TextRun& run : axis.paperLabel()) {
                usual.parts[row.part] += run.text;
            }
        }
    }
    usual.parts[TextPart::Title] = chart.usualHeading();
    chart.legendNames.clear();
    for (const LegendEntry& entry : legendOf(chart, Medium::Figure)) {
        usual.legendNames[entry.key] = entry.label;
    }
    return usual;
}

QString plainLine(const QString& text) {
    QString line = QString::fromUtf8(text.toUtf8()); // This replaces half of a surrogate pair.
    for (QChar& each : line) {
        const bool breaks = each == QChar::LineSeparator || each == QChar::ParagraphSeparator;
        each = breaks || each.category() == QChar::Other_Control || each.isNonCharacter() ? QChar(' ') : each;
    }
    return line.trimmed();
}

} // namespace ionfront
