#include "ui/web/pages/lesson_page.h"

#include "ui/common/wording.h"
#include "ui/web/frames/frame_charts.h"
#include "ui/web/frames/frame_drawer.h"
#include "ui/web/frames/job_parts.h"
#include "ui/web/pages/answer_sheet.h"
#include "ui/web/pages/html.h"
#include "ui/web/pages/lesson_html.h"
#include "ui/web/pages/step_plan.h"

#include <QCryptographicHash>

namespace ionfront {
namespace {

/// Returns the curve against which a sketch is judged, in shares of the axes.
QJsonArray curveToMatchIn(const Chart& chart) {
    constexpr std::size_t mostPoints = 200;
    const auto curve =
        std::ranges::find(chart.curves, Stroke::Solid, [](const Curve& each) { return each.look.stroke; });
    QJsonArray points;
    for (std::size_t i = 0; curve != chart.curves.end() && i < curve->points.size();
         i += 1 + curve->points.size() / mostPoints) {
        if (const Point point = curve->points[i]; std::isfinite(point.y)) {
            points << QJsonArray{roundedToDigits(chart.x.shareOf(point.x), 4),
                                 roundedToDigits(chart.y.shareOf(chart.y.range.clamp(point.y)), 4)};
        }
    }
    return points;
}

QJsonArray jsonOfAnswers(const Lesson::Step& step) {
    QJsonArray answers;
    for (const Lesson::Answer& answer : step.answers) {
        answers << QJsonObject{{"text", answer.text}, {"reason", answer.reason}, {"right", answer.right}};
    }
    return answers;
}

/// Draws the steps of a lesson one after another, and gathers its blank answer sheet.
class LessonPageWriter {
public:
    explicit LessonPageWriter(const Lesson& lesson) : lesson_(lesson) {}

    void addStep(const StepPlan& plan, const JobControl& control) {
        const std::size_t index = steps_.size();
        const Lesson::Step& step = lesson_.steps.at(index);
        FrameDrawer drawer(runs_, pieces_);
        QJsonObject json{{"title", step.title},
                         {"series", drawer.draw(plan.plans, control)},
                         {"start", jsonOf(plan.start)},
                         {"result", jsonOf(plan.result)},
                         {"answers", jsonOfAnswers(step)}};
        const auto inputsAt = [&](PagePosition at) {
            return inputsAtTime(runs_.inputsOf(plan.plans[at.plan], at.run, partOfJob(control, {1, 1})),
                                plan.plans[at.plan], at.time);
        };
        const PlotInputs start = inputsAt(plan.start);
        const PlotInputs result = inputsAt(plan.result);
        addTexts(json, step, plan, result);
        std::optional<Chart> sketched;
        if (step.sketch) {
            sketched = drawer.steadyChartOf(plan.plans[plan.start.plan], start, *step.sketch);
            json["sketch"] = QJsonObject{
                {"plot", qt(nameOf(*step.sketch))},
                {"curve", curveToMatchIn(drawer.steadyChartOf(plan.plans[plan.result.plan], result, *step.sketch))}};
        }
        sheet_ += sheetSectionOf(lesson_, index, start, sketched, {}, control.stop);
        steps_ << json;
    }

    [[nodiscard]] QByteArray file(const CourseLinks& links) const {
        const QByteArray digest = QCryptographicHash::hash(lesson_.markdown.toUtf8(), QCryptographicHash::Md5);
        const QJsonObject json{{"introduction", lessonHtml(lesson_.introduction, {})},
                               {"steps", steps_},
                               {"sheet", sheet_.isEmpty() ? QString() : sheetAround(lesson_, {}, sheet_)},
                               {"storageKey", "ionfront " + QString::fromLatin1(digest.toHex())},
                               {"index", links.index},
                               {"next", links.next}};
        return scriptedHtmlFile(lesson_.title, {{"title", lesson_.title},
                                                {"fileStem", fileStemOf(lesson_.title)},
                                                {"pieces", pieces_.pieces()},
                                                {"lesson", json}});
    }

private:
    /// A link before the prediction leads to the step's start, and one after it shows the result, as in the window.
    static void addTexts(QJsonObject& json, const Lesson::Step& step, const StepPlan& plan, const PlotInputs& result) {
        QJsonArray positions;
        const auto leadingElse = [&](const QString& usual) {
            return [&, usual](const QString& address) -> std::optional<QString> {
                const auto link = plan.links.find(address);
                if (link == plan.links.end() || usual == "result") {
                    return lessonLinkIn(address) ? std::optional(usual) : std::nullopt;
                }
                positions << jsonOf(link->second);
                return QString::number(positions.size() - 1);
            };
        };
        const auto statedTextOf = [&result](const LessonNumber& number) {
            return number.stated ? std::optional(number.named->textFor(result)) : std::nullopt;
        };
        json["task"] = lessonHtml(step.task, {leadingElse("start")});
        json["afterPrediction"] = lessonHtml(step.afterPrediction, {leadingElse("result")});
        json["explanation"] = lessonHtml(step.explanation, {leadingElse("start"), statedTextOf});
        json["links"] = positions;
    }

    const Lesson& lesson_;
    RunStore runs_;
    PieceStore pieces_;
    QJsonArray steps_;
    QString sheet_;
};

} // namespace

PageCost costOfLessonPage(const Lesson& lesson, const JobControl& control) {
    PageCost cost{.bytes = bytesOfEmptyPage()};
    RunStore runs;
    for (const StepPlan& step : stepPlansOf(lesson)) {
        cost.add(step.plans, runs, control);
    }
    return cost;
}

QByteArray lessonPageFile(const Lesson& lesson, const JobControl& control, const CourseLinks& links) {
    const std::vector<StepPlan> steps = stepPlansOf(lesson);
    LessonPageWriter writer(lesson);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        writer.addStep(steps[i], partOfJob(control, i, steps.size()));
    }
    return writer.file(links);
}

} // namespace ionfront
