#pragma once

#include "ui/classroom/named_numbers.h"

#include <QStringList>

namespace ionfront {

/// What the links that a lesson can follow begin with.
inline constexpr QStringView linkScheme = u"ionfront:";

/// A lesson in Markdown: "# Title", an introduction, and steps under "## ", each with an explanation under "### ".
struct Lesson {
    struct Step {
        QString title;
        QString task;
        QString explanation;
    };

    /// {{key}} or {{key = value}} in the text, which shows the run's own number.
    struct Number {
        const NamedNumber* named = nullptr;
        std::optional<double> stated; ///< in cgs: what it is once the step's links have been followed
    };

    QString title;
    QString introduction;
    std::vector<Step> steps;

    /// Tries every link and number. Throws InputError, naming the line.
    static Lesson parse(const QString& markdown);
    static Lesson read(const QString& path);

    static std::vector<std::string> linksIn(const QString& text);
    static std::vector<Number> numbersIn(const QString& text);
    static QString withNumbers(QString text, const PlotInputs& inputs);
};

/// The paths of those that come with the program, in order.
QStringList builtInLessons();

} // namespace ionfront
