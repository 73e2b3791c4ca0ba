#include "ui/web/pages/answer_sheet.h"

#include "ui/web/frames/chart_description.h"
#include "ui/web/frames/frame_charts.h"
#include "ui/web/frames/job_parts.h"
#include "ui/web/frames/plot_sizes.h"
#include "ui/web/frames/run_store.h"
#include "ui/web/frames/svg_pieces.h"
#include "ui/web/pages/html.h"
#include "ui/web/pages/lesson_html.h"
#include "ui/web/pages/step_plan.h"

namespace ionfront {
namespace {

/// Returns the plot with the sketch over it, whose points are given in shares of the axes from their top left corner.
QString sketchedSvg(const Chart& chart, const std::vector<Point>& sketch, const std::stop_token& stop) {
    constexpr QSize size(440, 260);
    const Recording recording({chart}, layoutOfOnePlot(size), stop);
    QString drawing;
    for (const QString& piece : svgPiecesOf(recording)) {
        drawing += shortenedPiece(piece);
    }
    QStringList points;
    for (const Point point : sketch) {
        points
            << QString("%1,%2").arg(chart.x.shareOf(point.x), 0, 'f', 4).arg(1 - chart.y.shareOf(point.y), 0, 'f', 4);
    }
    const QRectF axes = recording.areas().front().inside;
    const QString overAxes =
        QString("svg x='%1' y='%2' width='%3' height='%4' viewBox='0 0 1 1' preserveAspectRatio='none'")
            .arg(axes.x())
            .arg(axes.y())
            .arg(axes.width())
            .arg(axes.height());
    const QString stroke = "polyline class='stroke' fill='none' stroke='#b0538a' stroke-width='3' "
                           "vector-effect='non-scaling-stroke' points='" +
                           points.join(' ') + "'";
    return htmlElement(
        QString("svg class='drawing' role='img' viewBox='0 0 %1 %2'").arg(size.width()).arg(size.height()),
        textElement("title", descriptionOf(chart)) + drawing + htmlElement(overAxes, htmlElement(stroke, {})));
}

QString sheetLine(const QString& heading, const QString& place, const QString& text) {
    return htmlElement("p", textElement("strong", heading) + ' ' + textElement("span class='" + place + "'", text));
}

} // namespace

QString sheetSectionOf(const Lesson& lesson, std::size_t index, const PlotInputs& start,
                       const std::optional<Chart>& sketched, const StudentAnswer& answer, const std::stop_token& stop) {
    const Lesson::Step& step = lesson.steps.at(index);
    if (!step.asksForPrediction()) {
        return {};
    }
    const TextFillings atStart{.textOf = [&start](const LessonNumber& number) { return number.named->textFor(start); }};
    return htmlElement(QString("section data-step='%1'").arg(index),
                       textElement("h2", QString::number(index + 1) + ". " + step.title) +
                           lessonHtml(step.task, atStart) +
                           (sketched ? sketchedSvg(*sketched, answer.prediction.sketch, stop) : QString()) +
                           htmlElement("div class='given'",
                                       sheetLine("My first prediction:", "prediction", step.textOf(answer.prediction)) +
                                           sheetLine("My reasoning:", "reason", answer.reason)));
}

QString sheetAround(const Lesson& lesson, const QString& student, const QString& sections) {
    return htmlElement("article class='sheet'",
                       textElement("h1", lesson.title) + sheetLine("Name:", "student", student) + sections);
}

QByteArray answerSheetFile(const Lesson& lesson, const StudentWork& work, const JobControl& control) {
    QString sections;
    for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
        const Lesson::Step& step = lesson.steps[i];
        PlotInputs start;
        if (step.sketch || (step.asksForPrediction() && !numbersQuotedIn(step.task).empty())) {
            const StepPlan plan = StepPlan::of(lesson, i);
            const FramePlan& frames = plan.plans[plan.start.plan];
            start =
                inputsAtTime(RunStore().inputsOf(frames, plan.start.run, partOfJob(control, i, lesson.steps.size())),
                             frames, plan.start.time);
        }
        const auto sketched = step.sketch ? std::optional(frameChartOf(start, *step.sketch)) : std::nullopt;
        sections += sheetSectionOf(lesson, i, start, sketched, work.answers.at(i), control.stop);
    }
    return staticHtmlFile(lesson.title, sheetAround(lesson, work.name, sections));
}

} // namespace ionfront
