#pragma once

#include "ui/classroom/named_numbers.h"

#include <QStringList>

class QTextDocument;

namespace ionfront {

/// {{key}} or {{key = value}} in a lesson's text, which shows the run's own number.
struct LessonNumber {
    const NamedNumber* named = nullptr;
    std::optional<double> stated; ///< in cgs: what it is once the step's links have been followed

    /// Throws InputError.
    static LessonNumber parse(const QString& written);
};

/// Each with its braces.
QStringList numbersWrittenIn(const QString& text);

/// What numbers are read from: one with a stated value at the step's own cursors, and any other at the user's.
struct NumberSources {
    const PlotInputs& stated;
    const PlotInputs& live;
};

void fillInNumbers(QTextDocument& document, NumberSources sources);

} // namespace ionfront
