#include "app/commands.h"
#include "app/drawing.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/io/atomic_file.h"
#include "ui/export/file_size.h"
#include "ui/web/frames/job_parts.h"
#include "ui/web/pages/course_site.h"
#include "ui/web/pages/lesson_page.h"
#include "ui/web/pages/scenario_page.h"

#include <QFileInfo>

#include <iostream>

namespace ionfront {
namespace {

/// Returns the path of a built-in lesson with this number or name, or else that of a file. Throws InputError.
QString lessonPathOf(const QString& given) {
    QStringList names;
    for (const QString& path : builtInLessons()) {
        const QString name = QFileInfo(path).completeBaseName();
        if (given == name || given == name.section('-', 0, 0) || given == name.section('-', 1)) {
            return path;
        }
        names << name;
    }
    if (!QFileInfo::exists(given)) {
        throw InputError("--lesson", "there is no file or built-in lesson " + inQuotes(given.toStdString()) +
                                         "; choose all, or by its number or name one of " +
                                         names.join(", ").toStdString());
    }
    return given;
}

void requireHtmlPath(const QString& path) {
    if (!QStringList{"html", "htm"}.contains(QFileInfo(path).suffix().toLower()) && !isStream(path)) {
        throw InputError("--out", "the file must end in .html, or a browser would not open it");
    }
}

/// The file is opened before it is made, so that a wrong path does not cost the wait. Returns its size.
double writePage(const QString& path, const JobControl& control, const std::function<QByteArray()>& make) {
    AtomicFile file(path);
    const QByteArray page = make();
    requireFinished(control);
    file.write(page.toStdString());
    file.commit();
    return static_cast<double>(page.size());
}

double writeLessons(const Arguments& arguments, const JobControl& control) {
    const QString given = arguments.all(Option::Lesson).back();
    if (given == "all") {
        return writeCourseSite(builtInLessons(), arguments.out(), control);
    }
    requireHtmlPath(arguments.out());
    const Lesson lesson = Lesson::read(lessonPathOf(given));
    return writePage(arguments.out(), control, [&] { return lessonPageFile(lesson, control); });
}

int timesIn(const std::string& text) {
    return wholeNumberIn(text, ScenarioPage::timeLimits);
}

double writeScenario(const Arguments& arguments, const JobControl& control) {
    requireHtmlPath(arguments.out());
    const Setup setup = withViewOptions(setupWithNotices(arguments), arguments);
    const std::vector<PlotChoice> plots = plotsFrom(arguments, setup.view, ScenarioPage::usualPlotsOf(setup));
    const ScenarioPage page(setup, plots, sweepFrom(arguments, setup.scenario),
                            arguments.has(Option::Frames) ? std::optional(arguments.read(Option::Frames, timesIn))
                                                          : std::nullopt);
    return writePage(arguments.out(), control, [&] {
        const JobControl beforehand = partOfJob(control, {0, 0});
        RunStore runs;
        const PlotInputs opening = page.openingInputs(runs, beforehand);
        requirePlotsFit(arguments, opening, plots);
        for (const Notice& notice : opening.run.notices) {
            note(notice.text);
        }
        std::cout << page.cost(runs, beforehand).text().toStdString() << '\n' << std::flush;
        const ScenarioPage::Made made = page.make(runs, control);
        if (!made.notices.empty()) {
            note(made.notices);
        }
        return made.file;
    });
}

} // namespace

void pageCommand(const Arguments& arguments) {
    const std::unique_ptr<QApplication> application = applicationForDrawing();
    const JobControl control = terminalControl();
    double bytes = 0;
    try {
        bytes = arguments.has(Option::Lesson) ? writeLessons(arguments, control) : writeScenario(arguments, control);
    } catch (const std::runtime_error&) {
        requireFinished(control); // A job that was stopped throws, and this says so in the usual words.
        throw;
    }
    std::cout << "Wrote " << arguments.out().toStdString() << " (" << sizeText(bytes).toStdString() << ")\n";
}

} // namespace ionfront
