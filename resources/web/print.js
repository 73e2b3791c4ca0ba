// This file builds what a lesson's page prints: a worksheet with or without the answers, or the student's own sheet.
/* global page, make, makeText, fillInNumbers, PlotGroup, stopsOfRun, makeNotices */
/* exported Printer */
"use strict";

/**
 * Returns the plots of a position, with a line that says where the sliders stand.
 * @param {StepData} step
 * @param {Position} at
 */
function makeStill(step, at) {
    const series = step.series[at.series];
    const run = series.runs[at.run];
    const group = new PlotGroup(series, "wide");
    group.show(at);
    const stops = stopsOfRun(series, at.run);
    const values = series.sliders.map((slider, i) => `${slider.label}: ${slider.stops[stops[i]]}`);
    values.push(page.pieces[run.clock[at.time]]);
    return make("div", "still", group.element, make("p", "aside", values.join("; ")),
                ...makeNotices(run.isReference ? [] : run.notices));
}

/**
 * @param {StepData} step
 * @param {string} heading
 */
function makeWorksheetStep(step, heading) {
    const answers = step.answers.map(({text, reason, right}) => {
        return make("li", right ? "right" : "", text, make("span", "with-answers aside", reason));
    });
    const question = make("div", "question", make("h2", "", heading), makeText("", step.task),
                          make("ul", "boxes", ...answers), makeStill(step, step.start));
    fillInNumbers(question, step.series, step.start);
    if (step.sketch || answers.length > 0) {
        question.append(make("div", "without-answers", make("p", "line", "My reasoning:"), make("p", "line")));
    }
    const moves = JSON.stringify(step.start) !== JSON.stringify(step.result);
    const outcome = make("div", "with-answers", makeText("", step.afterPrediction),
                         moves ? makeStill(step, step.result) : "", makeText("", step.explanation));
    fillInNumbers(outcome, step.series, step.result);
    return make("section", "", question, outcome);
}

/** The worksheet is built at once, since a browser does not wait for images when it prints. */
class Printer {
    /** @param {LessonData} lesson */
    constructor(lesson) {
        const introduction = makeText("", lesson.introduction);
        fillInNumbers(introduction, lesson.steps[0].series, lesson.steps[0].start);
        this.worksheet = make("article", "worksheet", make("h1", "", page.title),
                              make("p", "line without-answers", "Name:"), introduction,
                              ...lesson.steps.map((step, i) => makeWorksheetStep(step, `${i + 1}. ${step.title}`)));
        this.element = make("div", "printed");
        this.chooseWorksheet("blank");
    }

    /** @param {"blank" | "answered"} kind */
    chooseWorksheet(kind) {
        this.worksheet.dataset.kind = kind;
        this.choose(this.worksheet);
    }

    /** @param {Element} paper The browser's own command to print then prints this too. */
    choose(paper) {
        this.element.replaceChildren(paper);
    }
}
