// The points that the user has chosen, and what follows from them.
import {Graph} from "./paths.js";

/** @typedef {import("../base/vector.js").Vector} Vector */

/**
 * @typedef {object} Pair
 * @property {number} from
 * @property {number} to
 * @property {number} distance
 * @property {number} length of the shortest path; infinite without one
 * @property {number} stretch
 * @property {number[]} path its vertices
 * @property {(view: import("../spaces/view.js").View) => Vector[]} ellipse
 */

export class Choice {
    /**
     * @param {import("./result.js").Result} result
     * @param {import("../spaces/space.js").Space} space
     * @param {() => void} onChange
     */
    constructor(result, space, onChange) {
        this.result = result;
        this.space = space;
        this.onChange = onChange;
        /** @type {Graph | null} Made at the first choice, so that the page opens sooner. */
        this.graph = null;
        /** @type {import("./paths.js").PathTree | null} From the first point. */
        this.tree = null;
        /** @type {Pair | null} */
        this.pair = null;
    }

    /** The chosen points: none, one or two. */
    points() {
        if (this.pair) return [this.pair.from, this.pair.to];
        return this.tree ? [this.tree.source] : [];
    }

    /** @param {number[]} points none, one or two */
    set(points) {
        const [from, to] = points;
        if (!points.length) {
            this.tree = null;
        } else if (!this.tree || this.tree.source !== from) {
            this.graph = this.graph || new Graph(this.result, this.space);
            this.tree = this.graph.treeFrom(from);
        }
        this.pair = null;
        if (this.tree && points.length > 1 && to !== from) {
            const distance = this.space.distance(from, to), stretch = this.tree.stretches[to];
            // Without ε, the ellipse is that of the pair's own stretch.
            const limit = this.result.epsilon === null ? stretch : 1 + this.result.epsilon;
            const ellipse = distance && limit < Infinity ? this.space.ellipse(from, to, limit)
                : () => [];
            this.pair = {from, to, distance, stretch, ellipse, length: this.tree.lengths[to],
                path: this.tree.pathTo(to)};
        }
        this.onChange();
    }

    /**
     * A click on a point begins a pair or ends one. One on nothing, or on a lone choice, clears.
     * @param {number | null} point
     */
    click(point) {
        const chosen = this.points(), lone = chosen.length === 1;
        if (point === null || (lone && point === chosen[0])) this.set([]);
        else this.set(lone ? [chosen[0], point] : [point]);
    }

    /** With one point chosen: the stretch to the others, in brief, and the top of its scale. */
    survey() {
        if (!this.tree || this.pair) return null;
        const {source, stretches} = this.tree;
        let worst = -1, sum = 0, reached = 0;
        stretches.forEach((stretch, v) => {
            if (v === source || stretch === Infinity) return;
            if (worst < 0 || stretch > stretches[worst]) worst = v;
            sum += stretch;
            reached++;
        });
        const top = Math.max(1 + (this.result.epsilon || 0), reached ? stretches[worst] : 1);
        return {stretches, top, worst, reached, mean: sum / reached,
            unreached: stretches.length - 1 - reached};
    }
}
