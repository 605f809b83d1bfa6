// Keeps the map quick however large the network is. A picture is drawn on a hidden canvas, a few
// milliseconds in each frame. Meanwhile the last one is moved and magnified to fit the view. That
// cannot follow a turn, so a view that turns gets a sketch of as many marks as there is time for.
import {elementOf} from "../base/dom.js";
import {Pen} from "./pen.js";

/** @typedef {import("../spaces/view.js").View} View */
/** @typedef {import("./picture.js").Look} Look */

/**
 * @typedef {object} Sheet
 * @property {Pen} pen
 * @property {Look} look
 * @property {number} stride
 * @property {Generator<void>} steps
 * @property {number} milliseconds spent on it
 */

/** Milliseconds of drawing in a frame while the view moves, and while it rests. */
const MOVING_BUDGET = 7, RESTING_BUDGET = 40;
/** Milliseconds without a change, after which the view rests. */
const REST = 120;
/** A picture that takes at most this many milliseconds is never replaced by a sketch. */
const QUICK = 22;
/** Before any picture is timed: about what a mark takes, in milliseconds. */
const MARK_COST = 0.002;

export class Painter {
    /** @param {import("./picture.js").Picture} picture */
    constructor(picture) {
        this.picture = picture;
        this.front = elementOf("front", HTMLCanvasElement);
        this.back = elementOf("back", HTMLCanvasElement);
        /** @type {Sheet | null} On the front canvas. */
        this.shown = null;
        /** @type {Sheet | null} On the back canvas, unfinished. */
        this.draft = null;
        /** @type {View | null} */
        this.lastView = null;
        this.movedAt = -Infinity;
        /** Milliseconds that the last whole picture took. */
        this.cost = MARK_COST * (picture.ends.length / 2 + picture.space.positions.length);
    }

    /**
     * @param {View} view
     * @param {Look} look
     * @param {number} stride
     * @returns {Sheet}
     */
    begin(view, look, stride) {
        // The setting keeps the canvas off the graphics card, where its work could not be timed.
        const pen = new Pen(this.back, view, {willReadFrequently: true});
        return {pen, look, stride, steps: this.picture.draw(pen, look, stride), milliseconds: 0};
    }

    /**
     * Goes on with a sheet for so many milliseconds, and shows it if that finishes it.
     * @param {Sheet} sheet
     * @param {number} budget
     */
    work(sheet, budget) {
        const start = performance.now();
        let done = false;
        while (!done && performance.now() - start < budget) {
            done = Boolean(sheet.steps.next().done);
            sheet.pen.context.getImageData(0, 0, 1, 1); // makes the canvas do the work now
        }
        sheet.milliseconds += performance.now() - start;
        this.draft = done ? null : sheet;
        if (!done) return;
        if (sheet.stride === 1) this.cost = sheet.milliseconds;
        this.shown = sheet;
        [this.front, this.back] = [this.back, this.front];
        this.front.hidden = false;
        this.back.hidden = true;
    }

    /**
     * Does one frame's work.
     * @param {View} view
     * @param {Look} look
     * @returns {boolean} whether the picture is final
     */
    paint(view, look) {
        if (this.lastView && this.lastView !== view) this.movedAt = performance.now();
        this.lastView = view;
        const moving = performance.now() - this.movedAt < REST;
        /** @param {Sheet} sheet */
        const isFinal = sheet =>
            sheet.pen.view === view && sheet.look === look && sheet.stride === 1;

        if (!this.shown || !this.shown.pen.view.isParallelTo(view)) {
            const stride = this.cost <= QUICK ? 1 : Math.ceil(this.cost / MOVING_BUDGET);
            this.work(this.begin(view, look, stride), Infinity);
        } else if (!isFinal(this.shown)) {
            // While the view moves, a draft for an earlier one still fills in the borders.
            const {draft} = this, keep = draft && (moving || isFinal(draft));
            const budget = !moving || this.cost <= QUICK ? RESTING_BUDGET : MOVING_BUDGET;
            this.work(keep ? draft : this.begin(view, look, 1), budget);
        }
        if (!this.shown) return false;
        this.align(this.shown.pen.view, view);
        return isFinal(this.shown);
    }

    /**
     * @param {View} drawn
     * @param {View} view
     */
    align(drawn, view) {
        const factor = view.scale / drawn.scale;
        const x = view.x(drawn.target) - factor * drawn.width / 2;
        const y = view.y(drawn.target) - factor * drawn.height / 2;
        // Whole pixels spare the browser from resampling a picture that has only slid.
        Object.assign(this.front.style, {width: `${drawn.width}px`, height: `${drawn.height}px`,
            transform: `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${factor})`});
    }
}
