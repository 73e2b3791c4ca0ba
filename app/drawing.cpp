#include "app/drawing.h"

#include "core/base/text.h"
#include "ui/charts/plots/view_checks.h"

#include <QLoggingCategory>

namespace ionfront {

std::unique_ptr<QApplication> applicationForDrawing() {
    // Linux may have no display; on Windows, "offscreen" finds no fonts. The application keeps these three.
    static std::array<std::string, 3> words{"ionfront", "-platform", "offscreen"};
    static std::array argv{words[0].data(), words[1].data(), words[2].data()};
    static int argc = QSysInfo::kernelType() == "winnt" || QSysInfo::kernelType() == "darwin" ? 1 : argv.size();
    QLoggingCategory::setFilterRules("default.warning=false"); // Qt warns of a missing runtime folder.
    return std::make_unique<QApplication>(argc, argv.data());
}

std::vector<PlotChoice> plotsFrom(const Arguments& arguments, const View& view, const std::vector<PlotChoice>& usual) {
    std::vector<PlotChoice> plots = arguments.has(Option::Plot) ? std::vector<PlotChoice>() : usual;
    if (arguments.has(Option::Plot)) {
        arguments.read(Option::Plot, [&plots](const std::string& text) {
            std::ranges::transform(split(text, ','), std::back_inserter(plots),
                                   [](std::string_view name) { return plotNamed(trimmed(name)); });
        });
    }
    for (PlotChoice& plot : plots) {
        plot = plot.map.colours ? plot : colouredAsIn(view, plot);
    }
    return plots;
}

void requirePlotsFit(const Arguments& arguments, const PlotInputs& inputs, const std::vector<PlotChoice>& plots) {
    PlotInputs asked = inputs; // Only --view is checked: a file's view may hide curves that are gone.
    asked.view.adjustments = withViewOptions({inputs.scenario()}, arguments).view.adjustments;
    for (const PlotChoice& plot : plots) {
        requirePossible(inputs, plot);
        requireViewFits(asked, plot);
    }
}

} // namespace ionfront
