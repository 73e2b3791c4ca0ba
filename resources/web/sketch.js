// This file lets a student draw a prediction on a plot, with a pointer or the arrow keys.
/* global make */
/* exported SketchPad, verdictOnSketch */
"use strict";

class SketchPad {
    /**
     * @param {Share[]} sketch The pad changes these points, which ascend in x.
     * @param {() => void} onChange
     */
    constructor(sketch, onChange) {
        this.sketch = sketch;
        this.onChange = onChange;
        this.open = true;
        /** @type {Plot | undefined} */
        this.plot = undefined;
        this.invitation = make("span", "invitation", "Draw your prediction here");
    }

    /**
     * Moves the pad onto a plot that has just been made.
     * @param {Plot} plot
     */
    attachTo(plot) {
        this.plot = plot;
        plot.axes.append(this.invitation);
        plot.onDrag((at, first) => {
            if (this.open) {
                this.sketch.length = first ? 0 : this.sketch.length;
                this.drawTo(at);
                this.onChange();
            }
        });
        plot.axes.addEventListener("keydown", event => {
            if (this.open && event.key.startsWith("Arrow")) {
                event.preventDefault();
                this.moveByArrow(event.key);
                this.onChange();
            }
        });
        this.show(this.open);
    }

    /**
     * The stroke may run either way, but has one value for each x.
     * @param {Share} at
     */
    drawTo(at) {
        if (this.sketch.length === 0 || at[0] > this.sketch[this.sketch.length - 1][0]) {
            this.sketch.push(at);
        } else if (at[0] < this.sketch[0][0]) {
            this.sketch.unshift(at);
        }
    }

    /** @param {string} key */
    moveByArrow(key) {
        if (this.sketch.length === 0) {
            this.sketch.push([0, 0]);
        }
        const end = this.sketch[this.sketch.length - 1];
        if (key === "ArrowRight") {
            this.drawTo([Math.min(end[0] + 0.1, 1), end[1]]);
        } else if (key === "ArrowLeft") {
            this.sketch.pop();
        } else {
            end[1] = Math.min(Math.max(end[1] + (key === "ArrowUp" ? 0.05 : -0.05), 0), 1);
        }
    }

    /** @param {boolean} open A pad that is not open keeps its sketch as it is. */
    show(open) {
        this.open = open;
        const axes = this.plot.axes;
        this.plot.showSketch(this.sketch);
        this.invitation.hidden = !open || this.sketch.length > 0;
        axes.classList.toggle("pad", open);
        const attributes = {
            "tabindex": "0",
            "role": "application",
            "aria-label": "Your sketch. Right draws on, Left rubs out, and Up and Down move the end of the line.",
        };
        for (const [name, value] of Object.entries(attributes)) {
            if (open) {
                axes.setAttribute(name, value);
            } else {
                axes.removeAttribute(name);
            }
        }
    }
}

/**
 * Returns a sentence on how a sketch lies against the result, as the window words it. It is empty if the two have no x
 * in common.
 * @param {Share[]} sketch
 * @param {Share[]} curve
 */
function verdictOnSketch(sketch, curve) {
    const differences = curve.flatMap(([x, y]) => {
        const next = sketch.findIndex((point, i) => i > 0 && point[0] >= x && sketch[i - 1][0] <= x);
        if (next < 0) {
            return [];
        }
        const [from, to] = [sketch[next - 1], sketch[next]];
        return [from[1] + (to[1] - from[1]) * (x - from[0]) / (to[0] - from[0]) - y];
    });
    const above = differences.reduce((sum, difference) => sum + difference, 0);
    const apart = differences.reduce((sum, difference) => sum + Math.abs(difference), 0);
    if (differences.length === 0) {
        return "";
    }
    if (apart < 0.06 * differences.length) {
        return "Your sketch is close to the result.";
    }
    if (Math.abs(above) < 0.8 * apart) {
        return "Your sketch crosses the result, but has another shape.";
    }
    return above > 0 ? "Your sketch lies above the result." : "Your sketch lies below the result.";
}
