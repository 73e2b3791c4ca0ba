#include "app/arguments.h"

#include "core/io/examples.h"
#include "core/io/scenario_reader.h"
#include "core/scenario/input_error.h"
#include "core/scenario/validation.h"

#include <QCommandLineParser>

namespace ionfront {
namespace {

void require(bool holds, const QString& complaint) {
    if (!holds) {
        throw InputError(complaint.toStdString() + " See ionfront --help.");
    }
}

} // namespace

Arguments parseArguments(QStringList words) {
    Arguments arguments;
    if (words.value(0) == "run" || words.value(0) == "examples") {
        arguments.command = words.takeFirst() == "run" ? Command::Run : Command::Examples;
    }
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption({"h", "help"}, ""), QCommandLineOption("version")});
    parser.addOptions({{"example", "", "NAME"}, {"set", "", "KEY=VALUE"}, {"out", "", "DIR"}, {"times", "", "LIST"}});
    const bool parsed = parser.parse(QStringList("ionfront") + words);
    require(parsed, parser.errorText());
    if (parser.isSet("help") || parser.isSet("version")) {
        return {.command = parser.isSet("help") ? Command::Help : Command::Version};
    }
    const QStringList files = parser.positionalArguments();
    const qsizetype scenarios = files.size() + parser.values("example").size();
    require(arguments.command != Command::Examples || words.isEmpty(), "examples takes no arguments.");
    require(scenarios <= 1,
            "Give one command and one scenario, not " + (files + parser.values("example")).join(" and ") + ".");
    arguments.file = files.value(0);
    arguments.example = parser.value("example");
    arguments.settings = parser.values("set");
    arguments.out = parser.value("out");
    if (parser.isSet("times")) {
        arguments.times = parser.values("times").join(',');
    }
    if (arguments.command == Command::Run) {
        require(!arguments.file.isEmpty() || !arguments.example.isEmpty(),
                "run needs a scenario file or --example NAME.");
        require(!arguments.out.isEmpty(), "run needs --out DIR.");
    } else {
        require(!parser.isSet("out") && !arguments.times, "--out and --times belong to the command run.");
    }
    return arguments;
}

Scenario scenarioFrom(const Arguments& arguments) {
    Scenario scenario = arguments.file.isEmpty()
                            ? loadExample(arguments.example.isEmpty() ? "b3" : arguments.example.toStdString())
                            : readScenario(arguments.file);
    for (const QString& setting : arguments.settings) {
        applySetting(scenario, setting.toStdString());
    }
    validate(scenario);
    return scenario;
}

std::string_view usage() {
    return R"(Ionfront shows how ultraviolet light ionises the gas of the early universe.

Usage:
  ionfront [SCENARIO]                              open the window
  ionfront run SCENARIO --out DIR [--times LIST]   solve, and write CSV and a summary
  ionfront examples                                list the examples

SCENARIO is a TOML file or --example NAME, followed by any number of --set.

Options:
  --example NAME    start from a built-in scenario
  --set KEY=VALUE   change a value; clumps and sources count from 1, as in
                    --set source.1.flux=3e5 --set "gas.clump.1.width=500 pc"
  --out DIR         the folder for fields.csv, history.csv, summary.json and scenario.toml
  --times LIST      keep in fields.csv only the step nearest each time, in Myr: 1,2,4
  -h, --help        show this text
  --version         show the version

Exit status: 0 done, 1 a run or a write failed, 2 bad usage or input.
)";
}

} // namespace ionfront
