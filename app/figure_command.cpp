#include "app/commands.h"
#include "app/drawing.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/io/atomic_file.h"
#include "core/io/run_files.h"
#include "ui/export/figure.h"
#include "ui/export/file_size.h"
#include "ui/export/finished_charts.h"

#include <QFileInfo>

#include <iostream>

namespace ionfront {
namespace {

double numberWithin(std::string_view text, Interval limits) {
    const double number = parseQuantity(text, Unit::None).number;
    if (!limits.contains(number)) {
        throw InputError("must be from " + exactText({limits.from}) + " to " + exactText({limits.to}) + ", but is " +
                         exactText({number}));
    }
    return number;
}

FigureFormat sizeNamed(const std::string& text) {
    if (const auto size = std::ranges::find(figureSizes(), text, &FigureSize::key); size != figureSizes().end()) {
        return size->format;
    }
    if (text.empty() || !isDigit(text.front())) {
        throw InputError(inQuotes(text) + " is not column, page, slide, or millimetres such as 120 or 120x80");
    }
    const std::size_t by = text.find('x');
    return {.width = numberWithin(text.substr(0, by), FigureFormat::millimetreLimits),
            .height = by == std::string::npos
                          ? std::nullopt
                          : std::optional(numberWithin(text.substr(by + 1), FigureFormat::millimetreLimits))};
}

FigureFormat formatFrom(const Arguments& arguments, const std::vector<PlotChoice>& plots) {
    FigureFormat format =
        arguments.has(Option::Size)
            ? arguments.read(Option::Size, sizeNamed)
            : sizeNamed(plots.size() == 1 && plots.front().kind != PlotKind::LightCone ? "column" : "page");
    if (arguments.has(Option::Font)) {
        format.fontPoints = arguments.read(
            Option::Font, [](const std::string& text) { return numberWithin(text, FigureFormat::pointLimits); });
    }
    if (arguments.has(Option::Dpi)) {
        format.dpi = static_cast<int>(arguments.read(
            Option::Dpi, [](const std::string& text) { return numberWithin(text, FigureFormat::dpiLimits); }));
    }
    format.titles = arguments.has(Option::NoTitles) ? Titles::Hidden : Titles::Shown;
    format.letters = arguments.has(Option::Letters) ? Letters::Shown : Letters::None;
    format.captions = arguments.has(Option::Captions) ? Captions::Shown : Captions::Hidden;
    format.cursor = arguments.has(Option::Cursor) ? TimeMark::Shown : TimeMark::Hidden;
    return format;
}

/// Returns the type of figure that --format or the file's suffix names, or nothing for a plot's data as CSV. A pipe or
/// a device needs no suffix, and then gets a PDF.
std::optional<FigureType> typeFrom(const Arguments& arguments) {
    const bool named = arguments.has(Option::Format);
    const QString name = named ? arguments.all(Option::Format).back() : QFileInfo(arguments.out()).suffix();
    if (figureTypeOf(name) || name.toLower() == "csv") {
        return figureTypeOf(name);
    }
    if (named) {
        throw InputError("--format", inQuotes(name.toStdString()) + " is not pdf, svg, png or csv");
    }
    if (!isStream(arguments.out())) {
        throw InputError("--out",
                         "the file must end in .pdf, .svg or .png, or in .csv for a plot's data; or give --format");
    }
    return FigureType::Pdf;
}

} // namespace

void figureCommand(const Arguments& arguments) {
    const std::optional<FigureType> type = typeFrom(arguments);
    const Setup setup = withViewOptions(setupWithNotices(arguments), arguments);
    const auto& [first, second, third] = setup.view.maps;
    const std::vector<PlotChoice> plots =
        plotsFrom(arguments, setup.view, {{.map = first}, {.map = second}, {.map = third}});
    const FigureFormat format = formatFrom(arguments, plots);
    if (!type && plots.size() > 1) {
        throw InputError("--plot", "a CSV file holds the data of one plot");
    }
    if (!type && isThinned(plots.front(), setup.scenario)) {
        note("On so large a grid a plot's data are thinned. ionfront run writes every cell and step.");
    }
    const std::unique_ptr<QApplication> application = applicationForDrawing();

    const JobControl control = terminalControl();
    PlotInputs inputs = finishedInputs({.view = setup.view}, setup.scenario, plots, control);
    if (setup.pinned) {
        inputs.pinned = finishedInputs({}, *setup.pinned, plots, control).run;
    }
    requireFinished(control);
    for (const Notice& notice : inputs.run.notices) {
        note(notice.text);
    }
    requirePlotsFit(arguments, inputs, plots);
    const std::vector<Chart> charts = chartsOf(inputs, plots);
    const std::string bytes = type ? Figure(charts, format).encoded(*type).toStdString() : charts.front().csvText();
    if (const auto size = static_cast<double>(bytes.size()); size > hugeRunBytes) {
        note("This will write " + sizeText(size).toStdString() + ".");
    }
    writeFile(arguments.out(), bytes);
    if (type && format.captions == Captions::Hidden) {
        for (const QString& text : notesForCaption(charts, plots)) {
            note(text.toStdString());
        }
    }
    std::cout << "Wrote " << arguments.out().toStdString() << '\n';
}

} // namespace ionfront
