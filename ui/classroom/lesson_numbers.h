#pragma once

#include "ui/classroom/named_numbers.h"

#include <QStringList>

class QTextDocument;

namespace ionfront {

/// Represents {{key}} or {{key = value}} in a lesson's text, which shows the run's own number.
struct LessonNumber {
    const NamedNumber* named = nullptr;
    /// The lesson expects this value, in cgs, once the step's links have been followed.
    std::optional<double> stated;

    /// Reads a number with its braces. Throws InputError for an unknown name or a bad value.
    static LessonNumber parse(const QString& written);
};

/// Returns the numbers that a text quotes, each with its braces.
QStringList numbersWrittenIn(const QString& text);

/// Holds the runs from which numbers are read: `stated` serves those with a stated value, and `live` the others.
struct NumberSources {
    const PlotInputs& stated;
    const PlotInputs& live;
};

void fillInNumbers(QTextDocument& document, NumberSources sources);

} // namespace ionfront
