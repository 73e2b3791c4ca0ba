#pragma once

#include "ui/charts/plots/catalogue.h"
#include "ui/classroom/lesson_numbers.h"

#include <QTextDocumentFragment>

namespace ionfront {

/// Every link that a lesson can follow begins with this.
inline constexpr QStringView linkScheme = u"ionfront:";

enum class LinkKind : std::uint8_t { SetUp, Change };

/// Represents a lesson in Markdown: "# Title", an introduction, and steps under "## ", each with an explanation under
/// "### ". Each fragment of its text begins a new paragraph.
struct Lesson {
    /// An answer is an item of a task list, with the reason beneath it. The ticked ones are right.
    struct Answer {
        QString text;
        QString reason;
        bool right = false;
    };

    /// A student predicts by choosing one of the answers, or by a sketch whose points ascend in x.
    struct Prediction {
        std::optional<std::size_t> answer;
        std::vector<Point> sketch;
    };

    struct Link {
        QString address; ///< This is the address as it stands in the text.
        QString chain;   ///< This leads from anywhere to where the link leads.
    };

    struct Step {
        QString title;
        QTextDocumentFragment task;
        std::vector<Answer> answers;
        std::optional<PlotChoice> sketch;
        QTextDocumentFragment afterPrediction;
        QTextDocumentFragment explanation;
        std::vector<LessonNumber> numbers; ///< These are the numbers that the explanation quotes.

        /// These links lead from anywhere to the step's start, and to what its explanation is about. Either may be
        /// empty.
        QString setUp, result;

        /// These are the step's links, but for those that set it up and those that follow a prediction.
        std::vector<Link> links;

        /// The set-up names the plots that the step is about, so the window shows those in place of the workbench.
        bool hasOwnPlots = false;

        Scenario start;
        std::vector<Address> tried; ///< These are the values that the step invites the student to change.

        [[nodiscard]] bool asksForPrediction() const { return !answers.empty() || sketch; }

        /// Returns a prediction in words: the chosen answer, "the sketch" or "none".
        [[nodiscard]] QString textOf(const Prediction& prediction) const;

        /// Returns whether the scenario differs from the step's start only in the values that the step invites
        /// changing.
        [[nodiscard]] bool isOnlyTried(Scenario scenario) const;
    };

    QString title;
    QTextDocumentFragment introduction;
    std::vector<Step> steps;
    QString markdown; ///< The lesson was read from this text.

    /// Reads a lesson, and tries every link and number in it. Throws InputError, naming the line.
    static Lesson parse(const QString& markdown);
    static Lesson read(const QString& path);
};

/// Returns what follows the scheme in an address, or nothing for a link to elsewhere.
std::optional<QString> lessonLinkIn(const QString& address);

/// Returns the paths of the lessons that come with the program, in order.
QStringList builtInLessons();

} // namespace ionfront
