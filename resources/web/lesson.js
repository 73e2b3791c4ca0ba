// This file builds the page of a lesson: its steps, and a last part in which the student hands the answers in.
/* global page, make, makeButton, makeLink, saveFile, StudentWork, StepView, Printer */
/* exported LessonPage */
"use strict";

class LessonPage {
    /** @param {LessonData} lesson */
    constructor(lesson) {
        this.lesson = lesson;
        this.work = new StudentWork(lesson);
        this.printer = new Printer(lesson);
        const lastName = lesson.sheet ? "Hand in" : "Print";
        this.steps = lesson.steps.map((step, index) => new StepView(step, this.work.steps[index], {
            index,
            introduction: index === 0 ? lesson.introduction : "",
            onward: makeButton("main", index + 1 < lesson.steps.length ? "Next step" : lastName,
                               () => this.turnTo(index + 1)),
            onChange: () => this.keepWork(),
        }));
        this.preview = make("div", "preview");
        this.parts = [...this.steps, this.makeLastPart()];
        this.tabs = [...lesson.steps.map((_, i) => `Step ${i + 1}`), lastName].map(
            (name, i) => makeButton("", name, () => this.turnTo(i)));
        const tabs = make("nav", "", ...this.tabs);
        tabs.setAttribute("aria-label", "Steps");
        const heading = make("header", "", lesson.index ? makeLink("up", "All lessons", lesson.index) : "",
                             make("h1", "", page.title), tabs);
        this.element = make("main", "lesson", heading, ...this.parts.map(part => part.element));
        this.show(Math.max(this.work.steps.findIndex(step => step.stage !== "explained"), 0));
        this.showTicks();
    }

    makeLastPart() {
        const heading = make("h2", "", this.lesson.sheet ? "Hand in your answers" : "Print the lesson");
        heading.tabIndex = -1;
        const printWorksheet = (/** @type {"blank" | "answered"} */ kind) => {
            this.printer.chooseWorksheet(kind);
            print();
        };
        const actions = make(
            "div", "before", heading, ...this.lesson.sheet ? this.makeHandIn() : [], make("h3", "", "On paper"),
            make("div", "buttons", makeButton("", "Print the worksheet", () => printWorksheet("blank")),
                 makeButton("", "Print it with the answers", () => printWorksheet("answered"))),
            make("h3", "", "What next"),
            make("div", "buttons", this.lesson.next ? makeLink("button", "Next lesson", this.lesson.next) : "",
                 makeButton("", "Start again", () => this.startAgain())));
        return {heading, element: make("section", "step", actions, this.lesson.sheet ? this.preview : "")};
    }

    makeHandIn() {
        const name = make("input", "");
        name.autocomplete = "name";
        name.required = true;
        name.pattern = ".*\\S.*";
        name.value = this.work.name;
        name.addEventListener("input", () => {
            this.work.name = name.value;
            this.keepWork();
            this.showSheet();
        });
        const save = () => {
            if (name.reportValidity()) {
                saveFile(this.work.sheetFileName(), "text/html", this.work.sheetFile());
            }
        };
        const printSheet = () => {
            if (name.reportValidity()) {
                this.showSheet();
                print();
            }
        };
        return [
            make("p", "", "The sheet has your first predictions, and the reasoning that you wrote in each step. " +
                          "It is sent nowhere: save it or print it, and give it to your teacher."),
            make("label", "field", "Your name", name),
            make("div", "buttons", makeButton("main", "Save my answers", save),
                 makeButton("", "Print my answers", printSheet)),
        ];
    }

    showSheet() {
        this.preview.replaceChildren(this.work.makeSheet());
        this.printer.choose(this.work.makeSheet());
    }

    keepWork() {
        this.work.keep();
        this.showTicks();
    }

    showTicks() {
        this.work.steps.forEach((step, i) => this.tabs[i].classList.toggle("done", step.stage === "explained"));
    }

    startAgain() {
        if (confirm("Forget your name and all your answers in this lesson?")) {
            this.work.forget();
            location.reload();
        }
    }

    /** @param {number} index */
    show(index) {
        this.steps.forEach(step => step.player.pause());
        this.parts.forEach((part, i) => {
            part.element.hidden = i !== index;
            this.tabs[i].setAttribute("aria-current", i === index ? "step" : "false");
        });
        if (index === this.steps.length && this.lesson.sheet) {
            this.showSheet();
        } else {
            this.printer.chooseWorksheet("blank");
        }
    }

    /** @param {number} index */
    turnTo(index) {
        this.show(index);
        this.parts[index].heading.focus({preventScroll: true});
        scrollTo(0, 0);
    }
}
