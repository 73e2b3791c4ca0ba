// This file keeps what a student has given in a lesson, and fills in the sheet to hand in.
/* global page, make, makeText, strokePoints */
/* exported StudentWork, hasPrediction */
"use strict";

/**
 * @typedef {object} StepWork
 * @property {number | null} choice
 * @property {Share[]} sketch
 * @property {string} reason
 * @property {"predicting" | "trying" | "explained"} stage The prediction can change only in the first stage.
 */

/** @param {StepWork} work */
function hasPrediction(work) {
    return work.choice !== null || work.sketch.length > 1;
}

/** The browser keeps the work while the page is closed, unless it allows a page no storage. */
class StudentWork {
    /** @param {LessonData} lesson */
    constructor(lesson) {
        this.lesson = lesson;
        this.name = "";
        /** @type {StepWork[]} */
        this.steps = lesson.steps.map(() => ({choice: null, sketch: [], reason: "", stage: "predicting"}));
        this.withStorage(storage => {
            const kept = JSON.parse(storage.getItem(lesson.storageKey));
            if (kept) {
                this.name = kept.name;
                this.steps = kept.steps;
            }
        });
    }

    /** @param {(storage: Storage) => void} action */
    withStorage(action) {
        try {
            action(localStorage);
        } catch (error) {
            if (!(error instanceof DOMException)) {
                throw error;
            }
        }
    }

    keep() {
        const text = JSON.stringify({name: this.name, steps: this.steps});
        this.withStorage(storage => storage.setItem(this.lesson.storageKey, text));
    }

    forget() {
        this.withStorage(storage => storage.removeItem(this.lesson.storageKey));
    }

    /** Returns the sheet, filled in as the window fills it in. */
    makeSheet() {
        const sheet = makeText("", this.lesson.sheet);
        sheet.querySelector(".student").textContent = this.name;
        for (const section of sheet.querySelectorAll("[data-step]")) {
            const index = Number(section.getAttribute("data-step"));
            const work = this.steps[index];
            section.querySelector(".reason").textContent = work.reason;
            if (hasPrediction(work)) {
                section.querySelector(".prediction").textContent =
                    work.choice === null ? "the sketch" : this.lesson.steps[index].answers[work.choice].text;
            }
            section.querySelectorAll(".stroke").forEach(line => line.setAttribute("points", strokePoints(work.sketch)));
        }
        return sheet.firstElementChild;
    }

    /** Returns the sheet as an HTML file, which has the page's styles but no script. */
    sheetFile() {
        const head = make("head", "", ...Array.from(document.head.children, child => child.cloneNode(true)));
        const html = make("html", "", head, make("body", "", this.makeSheet()));
        html.lang = document.documentElement.lang;
        return `<!DOCTYPE html>\n${html.outerHTML}\n`;
    }

    sheetFileName() {
        const student = this.name.toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean).join("-").slice(0, 40);
        return `${student}-${page.fileStem}.html`;
    }
}
