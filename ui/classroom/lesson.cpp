#include "ui/classroom/lesson.h"

#include "core/base/input_error.h"
#include "core/io/examples.h"
#include "core/io/text_file.h"
#include "ui/classroom/markdown_view.h"
#include "ui/workbench/setup.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextList>
#include <QUrl>

namespace ionfront {
namespace {

constexpr qsizetype mostCharacters = 100'000;
constexpr QStringView sketchKey = u"sketch=";

/// Gives a run of paragraphs by their numbers.
struct Blocks {
    int first = 0;
    int end = 0;
};

/// Returns the numbers of the lines that hold an indented heading within a list. Indentation alone does not tell, and
/// Qt's parser does not say what a heading stands in. It does say so of a paragraph, so one is put in each one's place.
std::set<qsizetype> linesOfListedHeadings(QStringList lines) {
    static const QRegularExpression indented(R"(^(\h+)#{1,3}\s)");
    constexpr QChar mark(0xE000);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        if (const QRegularExpressionMatch match = indented.match(lines[i]); match.hasMatch()) {
            lines[i] = QString("%1#\n%1%2%3\n%1#").arg(match.captured(1), QString(mark), QString::number(i));
        }
    }
    std::set<qsizetype> listed;
    const std::unique_ptr<QTextDocument> probe = parsedMarkdown(lines.join('\n'));
    for (QTextBlock block = probe->begin(); block.isValid(); block = block.next()) {
        if (block.text().startsWith(mark) && (block.textList() != nullptr || block.blockFormat().indent() > 0)) {
            listed.insert(block.text().sliced(1).toLongLong());
        }
    }
    return listed;
}

/// Returns the same paragraphs, with the headings in quotations and lists made too small to divide a lesson.
std::unique_ptr<QTextDocument> outlineOf(const QString& markdown) {
    static const QRegularExpression heading(R"(^([-+*>.)\d\h]+)#{1,3}(?=\s))");
    QStringList lines = markdown.split('\n');
    const std::set<qsizetype> listed = linesOfListedHeadings(lines);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        if (listed.contains(i) || !lines[i].trimmed().startsWith('#')) {
            lines[i].replace(heading, "\\1####");
        }
    }
    return parsedMarkdown(lines.join('\n'));
}

/// Divides the parsed document into steps, and follows its links in order, as a student would.
class LessonReader {
public:
    explicit LessonReader(const QString& markdown)
        : source_(markdown), document_(parsedMarkdown(markdown)), outline_(outlineOf(markdown)) {}

    Lesson read() {
        const int end = document_->blockCount();
        const int title = nextHeading(1, {0, end});
        const int firstStep = nextHeading(2, {0, end});
        if (title == end || firstStep == end || block(title).text().isEmpty()) {
            throw InputError("a lesson needs a title after “# ” and at least one step after “## ”");
        }
        const Blocks introduction{title < firstStep ? title + 1 : 0, firstStep};
        check({0, firstStep});
        Lesson lesson{block(title).text(), fragmentOf(introduction), {}, source_};
        for (int heading = firstStep; heading < end; heading = nextHeading(2, {heading + 1, end})) {
            lesson.steps.push_back(stepIn({heading, nextHeading(2, {heading + 1, end})}));
        }
        return lesson;
    }

private:
    [[nodiscard]] QTextBlock block(int number) const { return document_->findBlockByNumber(number); }

    template <class Test>
    [[nodiscard]] int firstWhere(Blocks blocks, Test test) const {
        while (blocks.first < blocks.end && !test(block(blocks.first))) {
            ++blocks.first;
        }
        return blocks.first;
    }

    [[nodiscard]] int nextHeading(int level, Blocks blocks) const {
        return firstWhere(blocks, [&](const QTextBlock& each) {
            return outline_->findBlockByNumber(each.blockNumber()).blockFormat().headingLevel() == level;
        });
    }

    /// Returns these paragraphs with the break before the first, which carries that paragraph's format.
    [[nodiscard]] QTextDocumentFragment fragmentOf(Blocks blocks) const {
        if (blocks.first >= blocks.end) {
            return {};
        }
        QTextCursor cursor(document_.get());
        const QTextBlock last = block(blocks.end - 1);
        cursor.setPosition(std::max(block(blocks.first).position() - 1, 0));
        cursor.setPosition(last.position() + last.length() - 1, QTextCursor::KeepAnchor);
        const QTextDocumentFragment fragment = cursor.selection();
        std::ignore = fragment.toHtml(); // This makes its root frame now, which another thread could not do later.
        return fragment;
    }

    /// Runs the action, and adds the line of `text` to any InputError. The parser keeps no line numbers, so the text is
    /// looked up from the step's heading on.
    template <class Action>
    void atLineOf(const QString& text, Action action) const {
        try {
            action();
        } catch (const InputError& error) {
            qsizetype at = source_.indexOf(text, searchFrom_);
            at = at >= 0 ? at : source_.contains(text) ? source_.indexOf(text) : searchFrom_;
            throw InputError("line " + std::to_string(source_.first(at).count('\n') + 1) + ": " + error.what());
        }
    }

    void follow(const QString& address, const QString& link) {
        atLineOf(address, [&] { setup_ = afterLink(setup_, link.toStdString()); });
        chain_ = setup_.opened || chain_.isEmpty() ? link : chain_ + '&' + link;
        if (setup_.opened && !firstOpening_ && links_.empty()) {
            firstOpening_ = Prepared{chain_, setup_.scenario};
        }
        // A link that is clicked by itself lets the run finish, unless it says otherwise.
        links_.push_back({address, link.contains("run=") ? chain_ : chain_ + "&run=finish"});
    }

    void checkLinks(const QTextBlock& paragraph) {
        QString last;
        for (const QTextLayout::FormatRange& range : paragraph.textFormats()) {
            const QString address = range.format.anchorHref();
            const QString text = paragraph.text().mid(range.start, range.length);
            if (const qsizetype at = text.indexOf("](" + linkScheme.toString());
                at >= 0 && !isCode(paragraph, range.format)) {
                atLineOf(text.mid(at, 20), [] {
                    throw InputError("a link with a space or a lone bracket in it must stand between < and >");
                });
            }
            const std::optional<QString> link = lessonLinkIn(address);
            if (link && link->startsWith(sketchKey)) {
                atLineOf(address, [&] { sketch_ = sketchOf(link->sliced(sketchKey.size())); });
                sketchBlock_ = paragraph.blockNumber();
                QTextCursor cursor(paragraph);
                cursor.setPosition(paragraph.position() + range.start);
                cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
                cursor.setCharFormat({}); // A sketch's link is plain text, since there is nothing to click.
            } else if (link && address != last) {
                follow(address, *link);
            }
            last = address;
        }
    }

    static bool isCode(const QTextBlock& paragraph, const QTextCharFormat& format) {
        return paragraph.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage) ||
               format.hasProperty(QTextFormat::FontFamilies) || format.fontFixedPitch();
    }

    static PlotChoice sketchOf(const QString& name) {
        PlotChoice plot = plotNamed(name.toStdString());
        if (info(plot.kind).along == Along::Other || info(plot.kind).values == Side::Right) {
            throw InputError("sketch", "only a plot of curves can be sketched, such as front or fraction-profile");
        }
        return plot;
    }

    /// Follows the links in these paragraphs, and returns the numbers that they quote.
    std::vector<LessonNumber> check(Blocks blocks) {
        std::vector<LessonNumber> numbers;
        for (int i = blocks.first; i < blocks.end; ++i) {
            checkLinks(block(i));
            for (const QString& written : numbersWrittenIn(block(i).text())) {
                if (source_.contains(written)) { // Braces on different lines are no number.
                    atLineOf(written, [&] { numbers.push_back(LessonNumber::parse(written)); });
                }
            }
        }
        return numbers;
    }

    static bool isAnswer(const QTextBlock& paragraph) {
        return paragraph.textList() != nullptr && paragraph.textList()->format().indent() == 1 &&
               paragraph.blockFormat().marker() != QTextBlockFormat::MarkerType::NoMarker;
    }

    /// Reads the step's answers, and returns their paragraphs. A task list is a question only if it has a right answer
    /// and another.
    Blocks readAnswers(Lesson::Step& step, Blocks task) const {
        const int first = firstWhere(task, isAnswer);
        const int end = firstWhere({first, task.end}, [](const QTextBlock& each) {
            return !isAnswer(each) && (each.textList() != nullptr ? each.textList()->format().indent() < 2
                                                                  : each.blockFormat().indent() == 0);
        });
        for (int i = first; i < end; ++i) {
            if (isAnswer(block(i))) {
                step.answers.push_back(
                    {block(i).text(), {}, block(i).blockFormat().marker() == QTextBlockFormat::MarkerType::Checked});
            } else {
                step.answers.back().reason = (step.answers.back().reason + ' ' + block(i).text()).trimmed();
            }
        }
        if (step.answers.size() > 1 && std::ranges::any_of(step.answers, &Lesson::Answer::right)) {
            return {first, end};
        }
        step.answers.clear();
        return {task.end, task.end};
    }

    Lesson::Step stepIn(Blocks blocks) {
        Lesson::Step step{block(blocks.first).text()};
        searchFrom_ = std::max(source_.indexOf("# " + step.title, searchFrom_), searchFrom_);
        const Blocks task{blocks.first + 1, nextHeading(3, blocks)};
        Blocks question = readAnswers(step, task);
        Prepared start{chain_, setup_.scenario};
        firstOpening_.reset();
        sketch_.reset();
        links_.clear();
        for (int i = blocks.first; i < question.first; ++i) {
            check({i, i + 1});
            question = sketch_ && step.answers.empty() ? Blocks{sketchBlock_ + 1, sketchBlock_ + 1} : question;
        }
        step.sketch = sketch_;

        // The set-up is all before a prediction, and without one a first link that opens an example.
        start = step.asksForPrediction() ? Prepared{chain_, setup_.scenario} : firstOpening_.value_or(start);
        step.setUp = start.link;
        step.start = start.scenario;
        step.hasOwnPlots = step.setUp.contains("view.present");
        check({question.first, task.end});
        chain_ += chain_.contains("run=") ? "&run=finish" : "";
        noteResult(step);
        const auto leadingToStartOrResult = step.asksForPrediction() ? std::ssize(links_) : firstOpening_ ? 1 : 0;
        step.numbers = check({task.end, blocks.end});
        step.links.assign(links_.begin() + leadingToStartOrResult, links_.end());
        step.task = fragmentOf({task.first, question.first});
        step.afterPrediction = fragmentOf({question.end, task.end});
        step.explanation = fragmentOf({task.end, blocks.end});
        return step;
    }

    void noteResult(Lesson::Step& step) const {
        step.result = chain_;
        std::ranges::copy_if(addressesIn(step.start), std::back_inserter(step.tried), [&](const Address& address) {
            return address == setup_.view.control ||
                   (setup_.view.sliders && setup_.view.sliders->contains(address.key())) ||
                   (address.existsIn(setup_.scenario) && address.get(step.start) != address.get(setup_.scenario));
        });
    }

    struct Prepared {
        QString link;
        Scenario scenario;
    };

    const QString& source_;
    std::unique_ptr<QTextDocument> document_;
    std::unique_ptr<QTextDocument> outline_;
    qsizetype searchFrom_ = 0;
    Setup setup_{loadExample("b3")};
    QString chain_; ///< It joins the links so far, from the last that has opened an example.

    /// These belong to the step that is being read.
    std::vector<Lesson::Link> links_;
    std::optional<Prepared> firstOpening_;
    std::optional<PlotChoice> sketch_;
    int sketchBlock_ = 0;
};

} // namespace

bool Lesson::Step::isOnlyTried(Scenario scenario) const {
    for (const Address& address : tried) {
        if (address.existsIn(scenario)) {
            address.set(scenario, address.get(start));
        }
    }
    return scenario == start;
}

QString Lesson::Step::textOf(const Prediction& prediction) const {
    return prediction.answer              ? answers.at(*prediction.answer).text
           : prediction.sketch.size() > 1 ? "the sketch"
                                          : "none";
}

Lesson Lesson::parse(const QString& markdown) {
    if (markdown.size() > mostCharacters) {
        throw InputError("a lesson may be at most " + std::to_string(mostCharacters) + " characters long");
    }
    return LessonReader(markdown).read();
}

Lesson Lesson::read(const QString& path) {
    try {
        return parse(QString::fromStdString(readTextFile(path)));
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

std::optional<QString> lessonLinkIn(const QString& address) {
    return address.startsWith(linkScheme)
               ? std::optional(QUrl::fromPercentEncoding(address.sliced(linkScheme.size()).toUtf8()))
               : std::nullopt;
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.md"})) {
        paths << file.filePath();
    }
    std::ranges::sort(paths, {},
                      [](const QString& path) { return QFileInfo(path).fileName().section('-', 0, 0).toInt(); });
    return paths;
}

} // namespace ionfront
