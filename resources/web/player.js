// This file shows plots with their sliders, and plays them.
/* global page, make, makeButton, indexNearest, PlotGroup, noteSizeOfPlots */
/* exported Player, stopsOfRun, makeNotices */
"use strict";

/** The styles change their layout at the same width. */
const narrowScreen = matchMedia("(max-width: 640px)");

/**
 * Returns the stop at which each slider stands for a run.
 * @param {Series} series
 * @param {number} run
 */
function stopsOfRun(series, run) {
    let rest = run;
    return series.sliders.map(slider => {
        const stop = rest % slider.stops.length;
        rest = Math.floor(rest / slider.stops.length);
        return stop;
    });
}

/** @param {string[]} notices */
function makeNotices(notices) {
    return notices.map(notice => make("p", "notice", notice));
}

class Slider {
    /**
     * @param {string} label
     * @param {number} stops
     * @param {() => void} onMove
     */
    constructor(label, stops, onMove) {
        this.input = make("input", "");
        this.input.type = "range";
        this.input.max = String(stops - 1);
        this.input.setAttribute("aria-label", label);
        this.input.addEventListener("input", onMove);
        this.reading = make("span", "reading");
        this.element = make("div", "slider", make("span", "label", label), this.reading, this.input);
    }

    get stop() {
        return Number(this.input.value);
    }

    /**
     * @param {number} stop
     * @param {string} text
     */
    show(stop, text) {
        this.input.value = String(stop);
        this.input.setAttribute("aria-valuetext", text);
        this.input.style.setProperty("--filled", `${100 * stop / Math.max(Number(this.input.max), 1)}%`);
        this.reading.textContent = text;
    }
}

/**
 * @typedef {object} PlayerOptions
 * @property {string} playLabel
 * @property {boolean} [hidesFirstNotices] The run with which a lesson's step begins has no notices, as in the window.
 * @property {boolean} [timeIsTheTrial] Another time would give the answer away, though the series is not stopped.
 * @property {(plots: Plot[]) => void} [onNewPlots]
 * @property {(tried: boolean) => void} [onMove] A move tries a step if it shows what the step's start has not.
 */

class Player {
    /**
     * @param {Series[]} allSeries
     * @param {Position} start
     * @param {PlayerOptions} options
     */
    constructor(allSeries, start, options) {
        this.allSeries = allSeries;
        this.position = {...start};
        this.options = options;
        this.locked = false;
        this.animation = 0;
        this.playButton = makeButton("play", options.playLabel, () => this.animation ? this.pause() : this.play());
        this.notices = make("div", "notices");
        this.notices.setAttribute("role", "status");
        this.element = make("div", "player");
        this.build();
        narrowScreen.addEventListener("change", () => this.build());
    }

    get series() {
        return this.allSeries[this.position.series];
    }

    get timeGivesAway() {
        return this.series.stopped || Boolean(this.options.timeIsTheTrial);
    }

    build() {
        const series = this.series;
        this.group = new PlotGroup(series, narrowScreen.matches ? "narrow" : "wide");
        this.sliders = series.sliders.map(
            ({label, stops, turnsTheCube}) => new Slider(label, stops.length, () => this.chooseRun(!turnsTheCube)));
        this.clock = new Slider("Time", series.times.length, () => this.chooseTime(this.clock.stop));
        const controls = make("div", "controls", ...this.sliders.map(slider => slider.element),
                              make("div", "time", this.playButton, this.clock.element));
        this.element.replaceChildren(make("div", "stage", this.group.element, controls), this.notices);
        noteSizeOfPlots(this.element, series);
        this.group.plots.forEach((plot, i) => plot.onDrag((at, first) => this.dragCursor(i, at, first)));
        this.letTheCubeTurn();
        if (this.options.onNewPlots) {
            this.options.onNewPlots(this.group.plots);
        }
        this.show();
    }

    letTheCubeTurn() {
        const slider = this.sliders.find((_, i) => this.series.sliders[i].turnsTheCube);
        const scene = this.group.plots.find(plot => plot.name === "scene");
        if (!slider || !scene) {
            return;
        }
        const stopsAcrossThePicture = 6;
        let stopAtTheLeftEdge = 0;
        scene.axes.classList.add("turns");
        scene.onDrag(([x], first) => {
            stopAtTheLeftEdge = first ? slider.stop - stopsAcrossThePicture * x : stopAtTheLeftEdge;
            slider.input.value = String(Math.round(stopAtTheLeftEdge + stopsAcrossThePicture * x));
            this.chooseRun(false);
        });
    }

    show() {
        const {run, time} = this.position;
        const {clock, notices, isReference} = this.series.runs[run];
        this.group.show(this.position);
        stopsOfRun(this.series, run).forEach((stop, i) => {
            this.sliders[i].show(stop, this.series.sliders[i].stops[stop]);
            this.sliders[i].input.disabled = this.locked && !this.series.sliders[i].turnsTheCube;
        });
        this.clock.show(time, page.pieces[clock[time]]);
        this.clock.input.disabled = this.playButton.disabled = this.locked && this.timeGivesAway;
        const shown = isReference && this.options.hidesFirstNotices ? [] : notices;
        if (shown.join("") !== this.notices.textContent) {
            this.notices.replaceChildren(...makeNotices(shown));
        }
    }

    /** @param {boolean} locked A locked player shows nothing that would give a prediction's answer away. */
    lock(locked) {
        if (this.locked !== locked) {
            this.locked = locked;
            this.show();
        }
    }

    /** @param {Position} position */
    goTo(position) {
        this.pause();
        const sameSeries = position.series === this.position.series;
        this.position = {...position};
        if (!sameSeries) {
            this.build();
        }
        this.moved(false);
    }

    /** @param {boolean} tried */
    moved(tried) {
        this.show();
        if (this.options.onMove) {
            this.options.onMove(tried);
        }
    }

    /** @param {boolean} tried */
    chooseRun(tried) {
        this.position.run = this.sliders.reduceRight(
            (run, slider, i) => run * this.series.sliders[i].stops.length + slider.stop, 0);
        this.moved(tried);
    }

    /** @param {number} time */
    chooseTime(time) {
        this.pause();
        this.showTime(time);
    }

    /** @param {number} time */
    showTime(time) {
        if (time !== this.position.time) {
            this.position.time = time;
            this.moved(this.timeGivesAway);
        }
    }

    /**
     * Moves the time with the pointer, on a plot that has an axis of time. A finger that has only landed may be about
     * to scroll, and one on a map always is, so those move nothing.
     * @param {number} plot
     * @param {Share} at
     * @param {boolean} first
     */
    dragCursor(plot, at, first) {
        const cursor = this.series.runs[this.position.run].plots[plot].cursor;
        const sketching = this.group.plots[plot].axes.classList.contains("pad");
        const mayScroll = cursor && (first || !cursor.upright) && matchMedia("(pointer: coarse)").matches;
        if (cursor && !sketching && !mayScroll && !this.clock.input.disabled) {
            this.chooseTime(indexNearest(cursor.shares, at[cursor.upright ? 0 : 1]));
        }
    }

    /** Plays on from the time that is shown, or from the start if that is the end. A run takes 6 to 15 seconds. */
    play() {
        const last = this.series.times.length - 1;
        const millisecondsPerTime = Math.min(Math.max(120 * last, 6000), 15000) / last;
        const first = this.position.time < last ? this.position.time : 0;
        const started = performance.now();
        const tick = () => {
            const time = Math.min(first + Math.floor((performance.now() - started) / millisecondsPerTime), last);
            this.animation = requestAnimationFrame(tick);
            this.showTime(time);
            if (time === last) {
                this.pause();
            }
        };
        this.playButton.textContent = "Stop";
        this.playButton.classList.add("playing");
        tick();
    }

    pause() {
        cancelAnimationFrame(this.animation);
        this.animation = 0;
        this.playButton.textContent = this.options.playLabel;
        this.playButton.classList.remove("playing");
    }
}
