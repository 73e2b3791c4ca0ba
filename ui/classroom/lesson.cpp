#include "ui/classroom/lesson.h"

#include "core/base/input_error.h"
#include "core/io/text_file.h"
#include "ui/workbench/setup.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace ionfront {
namespace {

constexpr qsizetype mostCharacters = 100'000;

/// Within one line, since a lesson is checked line by line.
const QRegularExpression& numberPattern() {
    static const QRegularExpression pattern(R"(\{\{\h*([^{}=\s]*)\h*(?:=([^{}\n]*))?\}\})");
    return pattern;
}

} // namespace

Lesson Lesson::parse(const QString& markdown) {
    if (markdown.size() > mostCharacters) {
        throw InputError("a lesson may be at most " + std::to_string(mostCharacters) + " characters long");
    }
    Lesson lesson;
    QString* part = &lesson.introduction;
    Setup setup = setupOfExample("b3");
    int number = 0;
    for (const QString& line : markdown.split('\n')) {
        ++number;
        try {
            numbersIn(line);
            for (const std::string& link : linksIn(line)) {
                setup = afterLink(setup, link);
            }
        } catch (const InputError& error) {
            throw InputError("line " + std::to_string(number) + ": " + error.what());
        }
        if (line.startsWith("# ") && lesson.title.isEmpty()) {
            lesson.title = line.sliced(2).trimmed();
        } else if (line.startsWith("## ")) {
            part = &lesson.steps.emplace_back(line.sliced(3).trimmed()).task;
        } else {
            part = line.startsWith("### ") && !lesson.steps.empty() ? &lesson.steps.back().explanation : part;
            *part += line + '\n';
        }
    }
    if (lesson.title.isEmpty() || lesson.steps.empty()) {
        throw InputError("a lesson needs a title after “# ” and at least one step after “## ”");
    }
    return lesson;
}

Lesson Lesson::read(const QString& path) {
    try {
        return parse(QString::fromStdString(readTextFile(path)));
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

std::vector<std::string> Lesson::linksIn(const QString& text) {
    static const QRegularExpression pattern(R"(\]\((<?))" + linkScheme.toString() + R"(([^)>]*))");
    std::vector<std::string> links;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        if (match.captured(1).isEmpty() && match.captured(2).contains(' ')) {
            throw InputError("a link with a space in it must stand between < and >");
        }
        links.push_back(QUrl::fromPercentEncoding(match.captured(2).toUtf8()).toStdString());
    }
    return links;
}

std::vector<Lesson::Number> Lesson::numbersIn(const QString& text) {
    std::vector<Number> numbers;
    for (const QRegularExpressionMatch& match : numberPattern().globalMatch(text)) {
        Number& number = numbers.emplace_back(&numberNamed(match.captured(1).toStdString()));
        if (match.hasCaptured(2)) {
            number.stated = parseQuantity(match.captured(2).toStdString(), number.named->unit).cgs();
        }
    }
    return numbers;
}

QString Lesson::withNumbers(QString text, const PlotInputs& inputs) {
    for (const QRegularExpressionMatch& match : numberPattern().globalMatch(QString(text))) {
        text.replace(match.captured(),
                     numberNamed(match.captured(1).toStdString()).textFor(inputs).replace(' ', QChar::Nbsp));
    }
    return text;
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.md"}, QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

} // namespace ionfront
