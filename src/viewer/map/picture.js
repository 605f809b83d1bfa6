// Draws the network: the part of the map that may be slow.
import {boxAround, clamp, minus, moved, norm} from "../base/vector.js";
import {limb} from "../spaces/graticule.js";
import {BLEED} from "./pen.js";

/** @typedef {import("../base/vector.js").Vector} Vector */
/** @typedef {import("./pen.js").Pen} Pen */

/**
 * What a picture shows, apart from the view.
 * @typedef {object} Look
 * @property {import("./theme.js").Theme} theme
 * @property {Record<string, boolean>} layers
 * @property {{stretches: Float64Array, top: number} | null} shading colours the input points
 * @property {boolean} subdued whether the edges step back behind a choice
 */

/**
 * One drawing, which has every `stride`th mark. It shows the depths from `far` up to `near`.
 * @typedef {{pen: Pen, look: Look, stride: number, far: number, near: number, alpha: number}} Pass
 */

/** Marks between pauses, and segments in a path: a canvas is slow on long tangled paths. */
const BATCH = 256, SEGMENTS_PER_PATH = 16;
/** The least radius, in pixels, at which the colour of a point can be told. */
const LEAST_DOT = 2;
/** In 3-D, the opacity of each slice of depth, from the back. */
const SLICES = [0.35, 0.55, 0.78, 1];

export class Picture {
    /**
     * @param {import("../result/result.js").Result} result
     * @param {import("../spaces/space.js").Space} space
     */
    constructor(result, space) {
        this.result = result;
        this.space = space;
        /** @type {Vector[]} The ends of the straight pieces of the edges, two by two. */
        this.ends = [];
        for (const [u, v] of result.edges) {
            this.ends.push(space.positions[u]);
            for (const bend of space.bends(u, v)) this.ends.push(bend, bend);
            this.ends.push(space.positions[v]);
        }
        this.box = boxAround(space.positions);
    }

    /**
     * In pixels. Marks grow with the room between the points; the factors were chosen by eye.
     * @param {number} scale
     */
    sizes(scale) {
        const {stats, input} = this.result;
        // In 3-D, the points of every depth share the room.
        const crowding = this.space.kind === "3d" ? input.distinct ** (1 / 6) : 1;
        const gap = scale * stats.mst_weight / (input.distinct - 1) / crowding || Infinity;
        // Points along curves or in clusters are close, but their edges have the room between.
        const evenGap = scale * norm(minus(this.box.high, this.box.low)) /
            (2 * Math.sqrt(input.distinct));
        const room = Math.sqrt(gap * Math.max(gap, evenGap));
        const steinerGap = room / Math.sqrt(1 + stats.steiner_points / input.distinct);
        return {
            point: clamp(Math.min(0.62 * Math.sqrt(gap), 0.22 * gap), 0.5, 4.5),
            steiner: Math.min(0.34 * Math.sqrt(steinerGap), 2.4),
            edge: clamp(0.48 * (room / Math.max(stats.lightness, 1)) ** 0.6, 0.12, 1),
        };
    }

    /**
     * Draws a little at each step, so that the caller can pause.
     * @param {Pen} pen
     * @param {Look} look
     * @param {number} stride above 1 for a quick sketch
     * @returns {Generator<void>}
     */
    *draw(pen, look, stride) {
        const {view} = pen, {layers, theme} = look;
        if (view.opaque) pen.fill(limb(view), theme.globe);
        if (layers.grid) pen.stroke(this.space.grid(view).lines(), {colour: theme.grid, width: 1});
        if (view.opaque) pen.stroke([limb(view)], {colour: theme.grid, width: 1.5});
        for (const slice of this.slices(view)) {
            const pass = {pen, look, stride, ...slice};
            if (layers.edges) yield* this.drawEdges(pass);
            if (layers.steiner) yield* this.drawSteinerPoints(pass);
            if (layers.points) yield* this.drawInputPoints(pass);
        }
    }

    /** @param {import("../spaces/view.js").View} view */
    slices(view) {
        if (this.space.kind !== "3d") return [{far: -Infinity, near: Infinity, alpha: 1}];
        const size = minus(this.box.high, this.box.low);
        const middle = view.along(moved(this.box.low, size, 0.5), view.toward);
        const depth = view.scale *
            Math.hypot(...size.map((side, axis) => side * view.toward[axis]));
        /** @param {number} i */
        const border = i => middle + depth * (i / SLICES.length - 0.5);
        return SLICES.map((alpha, i) => ({alpha, far: i ? border(i) : -Infinity,
            near: i < SLICES.length - 1 ? border(i + 1) : Infinity}));
    }

    /** @param {Pass} pass */
    *drawEdges({pen, look, stride, far, near, alpha}) {
        const {view, context} = pen, {ends} = this;
        // A canvas is many times quicker on lines of at most one device pixel.
        const ink = this.sizes(view.scale).edge * Math.sqrt(stride), finest = 1 / devicePixelRatio;
        const width = ink < 1.5 * finest ? finest : Math.min(ink, 1);
        Object.assign(context, {strokeStyle: look.theme.edge, lineWidth: width,
            globalAlpha: Math.min(ink / width, 1) * alpha * (look.subdued ? 0.5 : 0.95)});
        let drawn = 0;
        context.beginPath();
        for (let i = 0; i < ends.length; i += 2 * stride) {
            const a = ends[i], b = ends[i + 1];
            const depth = (view.along(a, view.toward) + view.along(b, view.toward)) / 2;
            if (depth < far || depth >= near || view.hides(a) || view.hides(b)) continue;
            if (!pen.segment(a, b) || ++drawn % SEGMENTS_PER_PATH) continue;
            context.stroke();
            context.beginPath();
            if (drawn % BATCH === 0) yield;
        }
        context.stroke();
    }

    /**
     * Calls `mark` for the vertices of a range that the pass shows.
     * @param {Pass} pass
     * @param {number} first
     * @param {number} end
     * @param {(position: Vector, vertex: number) => void} mark
     */
    *drawVertices({pen: {view}, stride, far, near}, first, end, mark) {
        for (let v = first, drawn = 0; v < end; v += stride) {
            const position = this.space.positions[v], depth = view.along(position, view.toward);
            if (depth < far || depth >= near || !view.shows(position, -BLEED)) continue;
            mark(position, v);
            if (++drawn % BATCH === 0) yield;
        }
    }

    /** @param {Pass} pass */
    *drawSteinerPoints(pass) {
        const {pen, look, alpha} = pass, radius = this.sizes(pen.view.scale).steiner;
        Object.assign(pen.context,
            {fillStyle: look.theme.steiner, globalAlpha: alpha * (look.subdued ? 0.45 : 1)});
        yield* this.drawVertices(pass, this.result.input.points, this.space.positions.length,
            position => pen.square(position, radius));
    }

    /** @param {Pass} pass */
    *drawInputPoints(pass) {
        const {pen, look: {theme, shading}, alpha} = pass, {context} = pen, {shades} = theme;
        const {point} = this.sizes(pen.view.scale);
        const radius = (shading ? Math.max(1.5 * point, LEAST_DOT) : point) * (0.7 + 0.3 * alpha);
        Object.assign(context, {fillStyle: theme.ink, strokeStyle: theme.muted, lineWidth: 1,
            globalAlpha: shading ? 1 : Math.sqrt(alpha)});
        yield* this.drawVertices(pass, 0, this.result.input.points, (position, v) => {
            if (shading && shading.stretches[v] === Infinity) {
                pen.circle(position, radius);
                context.stroke();
                return;
            }
            if (shading) {
                const share = (shading.stretches[v] - 1) / (shading.top - 1) || 0;
                const shade = clamp(Math.floor(share * shades.length), 0, shades.length - 1);
                context.fillStyle = shades[shade];
            }
            pen.disc(position, radius);
        });
    }
}
