// This file puts the frames that Ionfront has drawn on the screen.
/* global page, make, makeSvg */
/* exported PlotGroup, noteSizeOfPlots, strokePoints */
"use strict";

/** @param {number} share */
function percent(share) {
    return `${100 * share}%`;
}

/**
 * Returns a sketch as the points of an SVG line, whose y runs downwards.
 * @param {Share[]} sketch
 */
function strokePoints(sketch) {
    return sketch.map(([x, y]) => `${x.toFixed(4)},${(1 - y).toFixed(4)}`).join(" ");
}

/**
 * Tells the styles of an element how large the plots in it are, so that they can fit them into the window.
 * @param {HTMLElement} element
 * @param {Series} series
 */
function noteSizeOfPlots(element, series) {
    element.style.setProperty("--aspect", String(series.size[0] / series.size[1]));
    element.style.setProperty("--units", String(series.size[0]));
}

/** Shows one plot: its map, the drawing over that, and on top the time cursor and a student's sketch. */
class Plot {
    /**
     * @param {PlotShape} shape
     * @param {ScreenKind} screenKind
     * @param {string} longestCaption This keeps room beneath the plot, so that the sliders never move under the hand.
     */
    constructor(shape, screenKind, longestCaption) {
        this.name = shape.name;
        this.screenKind = screenKind;
        this.size = shape[screenKind];
        /** @type {Piece[]} */
        this.shownPieces = [];
        /** @type {Piece | undefined} */
        this.shownMap = undefined;
        this.map = make("img", "map");
        this.map.alt = "";
        this.map.decoding = "sync";
        this.drawing = makeSvg("svg", {class: "drawing", viewBox: `0 0 ${this.size.join(" ")}`});
        this.picture = make("div", "picture", this.map, this.drawing);
        this.picture.setAttribute("role", "img");
        this.stroke = makeSvg("polyline", {class: "stroke"});
        const overlay = makeSvg("svg", {"viewBox": "0 0 1 1", "preserveAspectRatio": "none", "aria-hidden": "true"});
        overlay.append(this.stroke);
        this.cursor = make("div", "cursor");
        this.axes = make("div", "axes", overlay, this.cursor);
        this.caption = make("span", "");
        this.element = make("figure", "plot", make("div", "layers", this.picture, this.axes));
        this.element.dataset.plot = shape.name;
        if (longestCaption) {
            this.element.append(make("figcaption", "", this.caption, make("span", "spacer", longestCaption)));
        }
    }

    /**
     * @param {PlotOfRun} plot
     * @param {number} time
     */
    show(plot, time) {
        const frame = plot.frames[Math.min(time, plot.frames.length - 1)];
        const picture = frame[this.screenKind] || frame.wide;
        this.picture.setAttribute("aria-label", page.pieces[frame.description]);
        this.caption.textContent = page.pieces[frame.caption];
        this.placeAxes(picture);
        this.showDrawing(picture);
        this.map.hidden = picture.map === undefined;
        if (!this.map.hidden && picture.map !== this.shownMap) {
            this.map.src = page.pieces[picture.map];
            this.shownMap = picture.map;
        }
        const share = plot.cursor ? plot.cursor.shares[time] : NaN;
        this.cursor.hidden = !(share >= 0 && share <= 1);
        if (plot.cursor) {
            this.axes.dataset.cursor = plot.cursor.upright ? "upright" : "level";
            this.cursor.style.setProperty("--share", percent(share));
        }
    }

    /** @param {Picture} picture */
    placeAxes(picture) {
        ["--left", "--top", "--width", "--height"].forEach((name, i) => {
            this.element.style.setProperty(name, percent(picture.axes[i] / this.size[i % 2]));
        });
    }

    /**
     * Replaces only the pieces that differ from the last frame's, so that a colour bar does not flicker.
     * @param {Picture} picture
     */
    showDrawing(picture) {
        const pieces = [];
        for (let i = 0; i < picture.drawing.length; i += 2) {
            for (let further = 0; further < picture.drawing[i + 1]; ++further) {
                pieces.push(picture.drawing[i] + further);
            }
        }
        const groups = Array.from(this.drawing.children);
        groups.slice(pieces.length).forEach(group => group.remove());
        pieces.forEach((piece, i) => {
            if (i >= groups.length) {
                this.drawing.insertAdjacentHTML("beforeend", page.pieces[piece]);
            } else if (piece !== this.shownPieces[i]) {
                groups[i].outerHTML = page.pieces[piece];
            }
        });
        this.shownPieces = pieces;
    }

    /** @param {Share[]} sketch */
    showSketch(sketch) {
        this.stroke.setAttribute("points", strokePoints(sketch));
    }

    /**
     * Reports where the pointer is within the axes, from when it is pressed until it is let go.
     * @param {(at: Share, first: boolean) => void} follow
     */
    onDrag(follow) {
        /** @param {PointerEvent} event */
        const report = event => {
            const box = this.axes.getBoundingClientRect();
            const within = (/** @type {number} */ share) => Math.min(Math.max(share, 0), 1);
            follow([within((event.clientX - box.left) / box.width), within((box.bottom - event.clientY) / box.height)],
                   event.type === "pointerdown");
        };
        this.axes.addEventListener("pointerdown", event => {
            if (event.isPrimary && event.button === 0) {
                this.axes.setPointerCapture(event.pointerId);
                report(event);
            }
        });
        this.axes.addEventListener("pointermove", event => {
            if (this.axes.hasPointerCapture(event.pointerId)) {
                report(event);
            }
        });
    }
}

/** Shows the plots of a series together. */
class PlotGroup {
    /**
     * @param {Series} series
     * @param {ScreenKind} screenKind
     */
    constructor(series, screenKind) {
        this.series = series;
        this.plots = series.plots.map((shape, i) => {
            const captions = series.runs.flatMap(run => run.plots[i].frames.map(frame => page.pieces[frame.caption]));
            const plot = new Plot(shape, screenKind, captions.reduce((a, b) => b.length > a.length ? b : a));
            plot.element.style.setProperty("--share-of-row", percent(shape.wide[0] / series.size[0]));
            return plot;
        });
        this.element = make("div", `plots ${screenKind}`, ...this.plots.map(plot => plot.element));
        noteSizeOfPlots(this.element, series);
    }

    /** @param {Position} at */
    show(at) {
        this.plots.forEach((plot, i) => plot.show(this.series.runs[at.run].plots[i], at.time));
    }
}
