#pragma once

#include "core/analysis/runs/sweep.h"
#include "core/base/input_error.h"
#include "core/io/scenario_reader.h"
#include "ui/workbench/setup.h"

#include <QStringList>

#include <map>

namespace ionfront {

enum class Command : std::uint8_t { Window, Run, Figure, Page, Sweep, Check, Examples, Help, Version };
enum class Option : std::uint8_t {
    Example,
    Set,
    Out,
    Times,
    Diagnostics,
    LymanAlpha,
    Plot,
    View,
    Pin,
    Size,
    Font,
    Dpi,
    Letters,
    NoTitles,
    Captions,
    Cursor,
    Format,
    Threads,
    Vary,
    Lesson,
    Frames
};

std::string flagOf(Option option);

struct Arguments {
    Command command = Command::Window;
    QString file;
    std::map<Option, QStringList> options;
    bool choosesPlatform = false; ///< One of Qt's own options names the platform or the display.

    [[nodiscard]] bool has(Option option) const { return options.contains(option); }
    [[nodiscard]] QStringList all(Option option) const { return has(option) ? options.at(option) : QStringList(); }
    [[nodiscard]] QString out() const;

    /// Returns whether a path leads to the scenario's own file.
    [[nodiscard]] bool reads(const QString& path) const;

    /// Hands an option's values, joined by commas, to a parser, and puts the option's name on its InputError.
    template <class Parser>
    auto read(Option option, Parser parse) const {
        try {
            return parse(all(option).join(',').toStdString());
        } catch (const InputError& error) {
            throw InputError(flagOf(option), error.what());
        }
    }
};

/// Reads the words that follow the program's name. Throws InputError.
Arguments parseArguments(QStringList words);

/// Returns the file with its view and its pinned run, or an example on the plain view, or else model b3, and applies
/// --set to it. Throws InputError.
SetupFile setupFrom(const Arguments& arguments);

/// Applies --times, --view and --pin. Throws InputError.
Setup withViewOptions(Setup setup, const Arguments& arguments);

/// Returns the sweep that --vary asks for. Throws InputError.
Sweep sweepFrom(const Arguments& arguments, const Scenario& scenario);

/// Reads a whole number within limits. Throws InputError.
int wholeNumberIn(const std::string& text, Interval limits);

std::string usage();

} // namespace ionfront
