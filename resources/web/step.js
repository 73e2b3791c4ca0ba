// This file leads through one step of a lesson: predict, try, and read why.
/* global make, makeButton, makeText, fillInNumbers, indexNearest, Player, SketchPad, verdictOnSketch, hasPrediction */
/* exported StepView */
"use strict";

/**
 * @typedef {object} StepContext
 * @property {number} index
 * @property {string} introduction This HTML stands before the step.
 * @property {HTMLElement} onward This leads on, once the step is explained.
 * @property {() => void} onChange The student's work has changed.
 */

class StepView {
    /**
     * @param {StepData} step
     * @param {StepWork} work
     * @param {StepContext} context
     */
    constructor(step, work, context) {
        this.step = step;
        this.work = work;
        this.context = context;
        this.asks = Boolean(step.sketch) || step.answers.length > 0;
        this.pad = step.sketch && new SketchPad(work.sketch, () => this.changed());
        this.player = new Player(step.series, work.stage === "explained" ? step.result : step.start, {
            playLabel: "Run",
            hidesFirstNotices: true,
            timeIsTheTrial: step.start.series === step.result.series && step.start.run === step.result.run,
            onNewPlots: plots => this.pad && this.pad.attachTo(plots.find(plot => plot.name === step.sketch.plot)),
            onMove: tried => this.followPlayer(tried),
        });
        this.heading = make("h2", "", step.title);
        this.heading.tabIndex = -1;
        this.choices = step.answers.map((answer, i) => this.makeChoice(answer.text, i));
        const group = make("div", "choices", ...this.choices.map(choice => choice.label));
        group.setAttribute("role", "radiogroup");
        group.setAttribute("aria-label", "Your prediction");
        this.question = make("div", "before", makeText("introduction", context.introduction), this.heading,
                             makeText("", step.task), this.choices.length > 0 ? group : "");

        this.hint = make("p", "aside", "Make your prediction first. Then you can try it.");
        this.invitation = makeText("", step.afterPrediction);
        this.verdict = make("p", "verdict");
        this.outcome = make("div", "outcome", this.verdict, makeText("", step.explanation));
        this.outcome.tabIndex = -1;
        this.reason = this.makeReasonField();
        this.revealButton = makeButton("", "", () => this.reveal());
        this.backButton = makeButton("", "Back to the step's run", () => this.player.goTo(step.result));
        this.element = make("section", "step", this.question, this.player.element,
                            make("div", "after", this.hint, this.invitation, this.outcome, this.reason,
                                 make("div", "buttons", this.revealButton, context.onward, this.backButton)));
        this.element.addEventListener("click", event => this.followLink(event));
        this.refresh();
    }

    /**
     * @param {string} text
     * @param {number} index
     */
    makeChoice(text, index) {
        const input = make("input", "");
        input.type = "radio";
        input.name = `step ${this.context.index}`;
        input.checked = this.work.choice === index;
        input.addEventListener("change", () => {
            this.work.choice = index;
            this.changed();
        });
        const mark = make("span", "mark");
        return {input, mark, label: make("label", "choice", input, make("span", "", text), mark)};
    }

    makeReasonField() {
        const field = make("textarea", "");
        field.rows = 2;
        field.value = this.work.reason;
        field.addEventListener("input", () => {
            this.work.reason = field.value;
            this.context.onChange();
        });
        return make("label", "field", "My reasoning, in a sentence", field);
    }

    changed() {
        this.refresh();
        this.context.onChange();
    }

    /** @param {boolean} tried */
    followPlayer(tried) {
        if (tried && this.work.stage === "predicting") {
            this.work.stage = "trying";
            this.context.onChange();
        }
        this.refresh();
    }

    /** @param {MouseEvent} event */
    followLink(event) {
        const link = event.target instanceof Element && event.target.closest("[data-target]");
        if (!link) {
            return;
        }
        event.preventDefault();
        const target = link.getAttribute("data-target");
        if (target === "result") {
            this.reveal();
        } else {
            this.player.goTo(target === "start" ? this.step.start : this.step.links[Number(target)]);
        }
    }

    reveal() {
        this.work.stage = "explained";
        this.player.goTo(this.step.result);
        this.context.onChange();
        this.outcome.focus({preventScroll: true});
        // Where the plots stand above the explanation, the result has to be seen first.
        if (getComputedStyle(this.element).display === "grid") {
            this.outcome.scrollIntoView({block: "nearest"});
        } else {
            this.player.element.scrollIntoView({block: "start"});
        }
    }

    refresh() {
        const {work, step, player} = this;
        const explained = work.stage === "explained";
        const predicted = hasPrediction(work);
        const waits = this.asks && !predicted && !explained;
        const hasResult = this.asks || step.explanation !== "";
        player.lock(waits);
        if (this.pad) {
            this.pad.show(work.stage === "predicting");
        }
        this.hint.hidden = !waits;
        this.invitation.hidden = !predicted || explained;
        this.reason.hidden = !predicted;
        this.outcome.hidden = !explained;
        this.revealButton.hidden = explained || !hasResult;
        this.revealButton.className = waits ? "" : "main";
        this.revealButton.textContent =
            !this.asks ? "Show the explanation" : predicted ? "Show the result" : "Show me, without a guess";
        this.context.onward.hidden = !this.revealButton.hidden;
        this.backButton.hidden =
            !explained || (player.position.series === step.result.series && player.position.run === step.result.run);
        this.showChoices();
        this.showNumbers();
        if (explained && !this.verdict.hasChildNodes()) {
            this.showVerdict();
        }
    }

    showChoices() {
        const explained = this.work.stage === "explained";
        this.choices.forEach(({input, mark, label}, i) => {
            const right = explained && this.step.answers[i].right;
            const wrong = explained && !right && this.work.choice === i;
            input.disabled = this.work.stage !== "predicting";
            label.classList.toggle("chosen", this.work.choice === i);
            label.classList.toggle("right", right);
            label.classList.toggle("wrong", wrong);
            mark.textContent = right ? "✓" : wrong ? "✗" : "";
        });
    }

    /** The explanation keeps the numbers of the step's own run while the student experiments, but follows the time. */
    showNumbers() {
        const {series, result} = this.step;
        const at = this.player.position;
        fillInNumbers(this.question, series, at);
        fillInNumbers(this.invitation, series, at);
        const time = indexNearest(series[result.series].times, series[at.series].times[at.time]);
        fillInNumbers(this.outcome, series, {...result, time});
    }

    showVerdict() {
        if (this.work.choice !== null) {
            const {right, reason} = this.step.answers[this.work.choice];
            this.verdict.append(make("strong", right ? "right" : "wrong", right ? "Yes. " : "Not quite. "), reason);
        }
        if (this.step.sketch) {
            const verdict = verdictOnSketch(this.work.sketch, this.step.sketch.curve);
            this.verdict.append(" ", make("strong", "sketched", verdict));
        }
    }
}
