#pragma once

#include "core/scenario/scenario.h"

#include <QStringList>

namespace ionfront {

enum class Command : std::uint8_t { Window, Run, Examples, Help, Version };

struct Arguments {
    Command command = Command::Window;
    QString file;
    QString example;
    QStringList settings;
    QString out;
    std::optional<QString> times;
};

/// Without the program's name. Throws InputError.
Arguments parseArguments(QStringList words);

/// The file or example, or else model b3, with the settings applied. Throws InputError.
Scenario scenarioFrom(const Arguments& arguments);

std::string_view usage();

} // namespace ionfront
