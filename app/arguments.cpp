#include "app/arguments.h"

#include "core/base/lookup.h"
#include "core/io/examples.h"
#include "core/parameters/validation.h"
#include "ui/charts/plots/view_entries.h"
#include "ui/charts/plots/view_settings.h"
#include "ui/common/save_path.h"

#include <QCommandLineParser>
#include <QFileInfo>

#include <cmath>

namespace ionfront {
namespace {

struct OptionRule {
    Option option;
    const char* name;
    const char* value;    ///< A switch has no value.
    const char* commands; ///< These commands take the option.
    const char* help;
};

struct CommandName {
    Command command;
    const char* name;
};

constexpr auto commandNames = std::to_array<CommandName>({{Command::Run, "run"},
                                                          {Command::Figure, "figure"},
                                                          {Command::Page, "page"},
                                                          {Command::Sweep, "sweep"},
                                                          {Command::Check, "check"},
                                                          {Command::Examples, "examples"}});

constexpr auto rules = std::to_array<OptionRule>({
    {Option::Example, "example", "NAME", "window run figure page sweep check", "start from a built-in scenario"},
    {Option::Set, "set", "KEY=VALUE", "window run figure page sweep check",
     "change a value; clumps and sources count from 1: source.1.flux=3e5"},
    {Option::Out, "out", "PATH", "run figure page sweep", "the folder or the file to write, or a pipe or a device"},
    {Option::Times, "times", "LIST", "run figure",
     "in Myr, such as 1,2,4: the times in fields.csv, or of the profiles"},
    {Option::Diagnostics, "diagnostics", "", "run",
     "add the neutral fraction, time scales and each wavelength to fields.csv"},
    {Option::LymanAlpha, "lyman-alpha", "", "run",
     "write the source's Lyman α spectrum at each of --times; needs a redshift"},
    {Option::Plot, "plot", "NAME,...", "figure page",
     "such as neutral, light-profile, front or budget; a figure has the three maps by default"},
    {Option::View, "view", "KEY=VALUE", "window figure page",
     "such as time=2, x-range=5:15, light.range=1:1e5 or front.title=TEXT"},
    {Option::Pin, "pin", "KEY=VALUE", "window figure page", "compare with the run in which this value is different"},
    {Option::Size, "size", "SIZE", "figure", "column, page, slide, or millimetres such as 120x80"},
    {Option::Font, "font", "POINTS", "figure", "the size of the text"},
    {Option::Dpi, "dpi", "NUMBER", "figure", "the resolution of a PNG, and of the maps in a PDF or SVG"},
    {Option::Letters, "letters", "", "figure", "mark the panels (a), (b) and so on"},
    {Option::NoTitles, "no-titles", "", "figure", "leave out the panels' titles"},
    {Option::Captions, "captions", "", "figure", "keep the captions that the window has beneath some plots"},
    {Option::Cursor, "cursor", "", "figure", "mark the time of --view time= on the plots against time"},
    {Option::Format, "format", "TYPE", "figure", "pdf, svg, png or csv, if the name after --out does not say"},
    {Option::Vary, "vary", "KEY=FROM:TO:N[:log]", "sweep page",
     "a parameter and its values, or KEY=A,B,C; twice for two"},
    {Option::Frames, "frames", "N", "page", "the number of times on a page's time slider"},
    {Option::Lesson, "lesson", "NAME", "page", "a built-in lesson's number or name, a Markdown file, or all"},
    {Option::Threads, "threads", "N", "window run figure page sweep check",
     "use at most so many cores; the results are the same"},
});

/// Removes Qt's own options, which QApplication reads from the command line itself.
void removeQtOptions(QStringList& words) {
    const QStringList withValue{
        "platform", "platformtheme", "platformpluginpath", "plugin",       "style",       "stylesheet", "session",
        "display",  "geometry",      "qwindowgeometry",    "qwindowtitle", "qwindowicon", "name",       "title"};
    for (qsizetype i = 0; i < words.size();) {
        const QString name = words[i].mid(words[i].startsWith("--") ? 2 : 1).section('=', 0, 0);
        if (words[i].startsWith('-') && (withValue.contains(name) || name == "reverse" || name == "widgetcount")) {
            words.remove(i, withValue.contains(name) && !words[i].contains('=') && i + 1 < words.size() ? 2 : 1);
        } else {
            ++i;
        }
    }
}

/// Returns the working folder, which knows the keys of all these settings before the first is applied.
TableFolder folderFor(const QStringList& settings) {
    TableFolder tables{"."};
    for (const QString& setting : settings) {
        tables.givenKeys.insert(setting.section('=', 0, 0).trimmed().toStdString());
    }
    return tables;
}

void require(bool holds, const QString& complaint) {
    if (!holds) {
        throw InputError(complaint.toStdString() + " See ionfront --help.");
    }
}

void requireOnlyALesson(const Arguments& arguments) {
    const QString reason = "A lesson brings its own scenarios, plots and sliders, so --lesson takes no ";
    require(arguments.file.isEmpty(), reason + "scenario file.");
    require(arguments.all(Option::Lesson).size() == 1, "Give one --lesson, or --lesson all.");
    for (const auto& [option, values] : arguments.options) {
        require(option == Option::Lesson || option == Option::Out || option == Option::Threads,
                reason + QString::fromStdString(flagOf(option)) + ".");
    }
}

} // namespace

std::string flagOf(Option option) {
    return std::string("--") + rowWith(rules, &OptionRule::option, option).name;
}

QString Arguments::out() const {
    return withHomeExpanded(options.at(Option::Out).back()); // A shell leaves the ~ of --out=~/results.
}

bool Arguments::reads(const QString& path) const {
    return QFileInfo(file).isFile() && QFileInfo(file).canonicalFilePath() == QFileInfo(path).canonicalFilePath();
}

Arguments parseArguments(QStringList words) {
    Arguments arguments;
    QString command = "window";
    if (const auto name =
            std::ranges::find(commandNames, words.value(0), [](const CommandName& each) { return QString(each.name); });
        name != commandNames.end()) {
        arguments.command = name->command;
        command = words.takeFirst();
    } else {
        arguments.choosesPlatform =
            words.contains("-platform") || words.contains("--platform") || words.contains("-display");
        removeQtOptions(words);
    }
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption({"h", "help"}, ""), QCommandLineOption("version")});
    for (const OptionRule& rule : rules) {
        parser.addOption({rule.name, "", rule.value});
    }
    const bool parsed = parser.parse(QStringList("ionfront") + words);
    require(parsed, parser.errorText());
    if (parser.isSet("help") || parser.isSet("version")) {
        return {.command = parser.isSet("help") ? Command::Help : Command::Version};
    }
    require(arguments.command != Command::Examples || words.isEmpty(), "examples takes no arguments.");
    const QStringList scenarios = parser.positionalArguments() + parser.values("example");
    require(scenarios.size() <= 1, "Give one command and one scenario, not " + scenarios.join(" and ") + ".");
    for (const OptionRule& rule : rules) {
        if (parser.isSet(rule.name)) {
            const QStringList commands = QString(rule.commands).split(' ');
            require(commands.contains(command), QString("--%1 belongs to: %2.").arg(rule.name, commands.join(", ")));
            arguments.options[rule.option] = parser.values(rule.name);
        }
    }
    arguments.file = parser.positionalArguments().value(0);
    if (arguments.command != Command::Window && arguments.command != Command::Examples) {
        if (arguments.has(Option::Lesson)) {
            requireOnlyALesson(arguments);
        } else {
            require(!scenarios.value(0).isEmpty(),
                    command + " needs a scenario file or --example NAME" +
                        (arguments.command == Command::Page ? ", or --lesson NAME." : "."));
        }
        const bool toFolder = arguments.command == Command::Run || parser.value("lesson") == "all";
        require(arguments.command == Command::Check || !parser.value("out").isEmpty(),
                command + (toFolder ? " needs --out DIR." : " needs --out FILE."));
        require(!arguments.has(Option::Out) || !arguments.reads(arguments.out()),
                "--out would replace the scenario's own file.");
        require(arguments.command != Command::Sweep || parser.isSet("vary"), "sweep needs --vary KEY=FROM:TO:N.");
    }
    return arguments;
}

SetupFile setupFrom(const Arguments& arguments) {
    SetupFile file = arguments.file.isEmpty()
                         ? SetupFile{{loadExample(arguments.all(Option::Example).value(0, "b3").toStdString())}}
                         : readSetup(arguments.file);
    Setup& setup = file.setup;
    const std::vector<ViewEntry> view = entriesOf(setup.view, setup.scenario);
    TableFolder tables = folderFor(arguments.all(Option::Set));
    tables.notices = file.notices;
    for (const QString& setting : arguments.all(Option::Set)) {
        applySetting(setup.scenario, setting.toStdString(), &tables);
    }
    validate(setup.scenario);
    try {
        setup.view = viewOf(view, setup.scenario);
    } catch (const InputError&) {
        tables.notices.emplace_back("The file's view does not fit the changed domain, so it was scaled with it.");
    }
    return {setup, tables.notices};
}

Setup withViewOptions(Setup setup, const Arguments& arguments) {
    if (arguments.has(Option::Times)) {
        arguments.read(Option::Times, [&setup](const std::string& list) {
            applyViewSetting(setup.view, setup.scenario, "times=" + list);
        });
    }
    for (const QString& setting : arguments.all(Option::View)) {
        applyViewSetting(setup.view, setup.scenario, setting.toStdString());
    }
    if (arguments.has(Option::Pin)) {
        TableFolder tables = folderFor(arguments.all(Option::Pin));
        setup.pinned = setup.scenario;
        for (const QString& setting : arguments.all(Option::Pin)) {
            applySetting(*setup.pinned, setting.toStdString(), &tables);
        }
        validate(*setup.pinned);
    }
    return setup;
}

Sweep sweepFrom(const Arguments& arguments, const Scenario& scenario) {
    std::vector<std::string> texts;
    std::ranges::transform(arguments.all(Option::Vary), std::back_inserter(texts), &QString::toStdString);
    return arguments.read(Option::Vary, [&](const std::string&) { return Sweep::parse(texts, scenario); });
}

int wholeNumberIn(const std::string& text, Interval limits) {
    const double number = parseQuantity(text, Unit::None).number;
    if (!limits.contains(number) || number != std::floor(number)) {
        throw InputError("must be a whole number from " + std::to_string(std::lround(limits.from)) + " to " +
                         std::to_string(std::lround(limits.to)));
    }
    return static_cast<int>(number);
}

std::string usage() {
    QString text = R"(Ionfront shows how ultraviolet light ionises the gas of the early universe.

Usage:
  ionfront [SCENARIO]                                    open the window
  ionfront run SCENARIO --out DIR [--times LIST]         solve, and write CSV and a summary
  ionfront figure SCENARIO --out FILE [--plot NAME,...]  draw a PDF, SVG or PNG, or save a plot's data as CSV
  ionfront page SCENARIO --out FILE [--vary RANGE]       write a web page with plots and sliders, for any browser
  ionfront page --lesson NAME --out FILE                 write a lesson as a web page; --lesson all fills a folder
  ionfront sweep SCENARIO --vary RANGE --out FILE        write a row of results for each value
  ionfront check SCENARIO                                say how much the results change on a finer grid
  ionfront examples                                      list the examples

SCENARIO is a TOML file or --example NAME, followed by any number of --set. Only the window needs a display.

Options:
)";
    const auto describe = [&text](const QString& form, const char* help) {
        text += "  " + form.leftJustified(28) + help + '\n';
    };
    for (const OptionRule& rule : rules) {
        describe(QString("--%1 %2").arg(rule.name, rule.value), rule.help);
    }
    describe("-h, --help", "show this text");
    describe("--version", "show the version");
    return (text + "\nExit status: 0 done, 1 a run or a write failed, 2 bad usage or input.\n").toStdString();
}

} // namespace ionfront
