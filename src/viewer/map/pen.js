// Lines and marks on a canvas, through a view.

/** @typedef {import("../base/vector.js").Vector} Vector */

/** Pixels beyond the map that are still drawn, so that no mark is cut short at its border. */
export const BLEED = 12;

export class Pen {
    /**
     * Clears the canvas, and fits it to the view and the screen's resolution.
     * @param {HTMLCanvasElement} canvas
     * @param {import("../spaces/view.js").View} view
     * @param {CanvasRenderingContext2DSettings} settings
     */
    constructor(canvas, view, settings = {}) {
        const context = canvas.getContext("2d", settings);
        if (!context) throw new Error("this browser cannot draw on a canvas");
        const width = Math.ceil(view.width * devicePixelRatio);
        const height = Math.ceil(view.height * devicePixelRatio);
        if (canvas.width !== width || canvas.height !== height)
            Object.assign(canvas, {width, height});
        context.setTransform(width / view.width, 0, 0, height / view.height, 0, 0);
        context.clearRect(0, 0, view.width, view.height);
        context.globalAlpha = 1;
        this.context = context;
        this.view = view;
    }

    /**
     * Adds the part of a segment that is on the map to the current path. A canvas has only single
     * precision, so it cannot be left to clip a segment that is millions of pixels long.
     * @param {Vector} a
     * @param {Vector} b
     * @returns {boolean} whether there was such a part
     */
    segment(a, b) {
        const {view, context} = this;
        const x = view.x(a), y = view.y(a), dx = view.x(b) - x, dy = view.y(b) - y;
        const left = (-BLEED - x) / dx, right = (view.width + BLEED - x) / dx;
        const top = (-BLEED - y) / dy, bottom = (view.height + BLEED - y) / dy;
        const enter = Math.max(0, Math.min(left, right), Math.min(top, bottom));
        const leave = Math.min(1, Math.max(left, right), Math.max(top, bottom));
        if (!(enter < leave)) return false;
        context.moveTo(x + enter * dx, y + enter * dy);
        context.lineTo(x + leave * dx, y + leave * dy);
        return true;
    }

    /**
     * Strokes lines through positions: the parts on the near side of a globe, or those behind it.
     * @param {Vector[][]} lines
     * @param {{colour: string, width: number, alpha?: number, behind?: boolean}} style
     */
    stroke(lines, {colour, width, alpha = 1, behind = false}) {
        const {view, context} = this;
        context.save();
        Object.assign(context,
            {strokeStyle: colour, lineWidth: width, globalAlpha: alpha, lineCap: "round"});
        context.beginPath();
        for (const line of lines) {
            for (let i = 1; i < line.length; i++) {
                if ((view.hides(line[i - 1]) || view.hides(line[i])) === behind)
                    this.segment(line[i - 1], line[i]);
            }
        }
        context.stroke();
        context.restore();
    }

    /**
     * @param {Vector[]} outline
     * @param {string} colour
     */
    fill(outline, colour, alpha = 1) {
        const {view, context} = this;
        context.save();
        Object.assign(context, {fillStyle: colour, globalAlpha: alpha});
        context.beginPath();
        for (const corner of outline) context.lineTo(view.x(corner), view.y(corner));
        context.fill();
        context.restore();
    }

    /**
     * Begins a path with a circle of a radius in pixels.
     * @param {Vector} centre
     * @param {number} radius
     */
    circle(centre, radius) {
        this.context.beginPath();
        this.context.arc(this.view.x(centre), this.view.y(centre), radius, 0, 2 * Math.PI);
    }

    /**
     * @param {Vector} centre
     * @param {number} radius
     */
    square(centre, radius) {
        this.context.fillRect(this.view.x(centre) - radius, this.view.y(centre) - radius,
            2 * radius, 2 * radius);
    }

    /**
     * One too small to look round is drawn as a square of its area, which is much quicker.
     * @param {Vector} centre
     * @param {number} radius
     */
    disc(centre, radius) {
        if (radius * devicePixelRatio < 1.5) {
            this.square(centre, radius * Math.sqrt(Math.PI) / 2);
            return;
        }
        this.circle(centre, radius);
        this.context.fill();
    }
}
