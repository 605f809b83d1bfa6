// Shortest paths in the network, and the stretch that they give.

/**
 * The shortest paths from one input point.
 * @typedef {object} PathTree
 * @property {number} source
 * @property {Float64Array} lengths to each vertex; infinite where there is no path
 * @property {Float64Array} stretches to each input point
 * @property {(target: number) => number[]} pathTo its vertices, or none
 */

/** A binary heap of vertices by key, in which a vertex may stand more than once. */
class Heap {
    /** @param {number} capacity */
    constructor(capacity) {
        this.keys = new Float64Array(capacity);
        this.vertices = new Uint32Array(capacity);
        this.size = 0;
    }

    /**
     * Moves up from the vacant slot to where the entry belongs.
     * @param {number} slot
     * @param {number} key
     * @param {number} vertex
     */
    settle(slot, key, vertex) {
        const {keys, vertices} = this;
        for (; slot && keys[(slot - 1) >> 1] > key; slot = (slot - 1) >> 1) {
            keys[slot] = keys[(slot - 1) >> 1];
            vertices[slot] = vertices[(slot - 1) >> 1];
        }
        keys[slot] = key;
        vertices[slot] = vertex;
    }

    /**
     * @param {number} key
     * @param {number} vertex
     */
    push(key, vertex) {
        this.settle(this.size++, key, vertex);
    }

    pop() {
        const {keys, vertices} = this, least = vertices[0], last = --this.size;
        let slot = 0;
        for (let child = 1; child < last; slot = child, child = 2 * child + 1) {
            if (child + 1 < last && keys[child + 1] < keys[child]) child++;
            keys[slot] = keys[child];
            vertices[slot] = vertices[child];
        }
        this.settle(slot, keys[last], vertices[last]);
        return least;
    }
}

export class Graph {
    /**
     * @param {import("./result.js").Result} result
     * @param {import("../spaces/space.js").Space} space
     */
    constructor(result, space) {
        this.space = space;
        this.pointCount = result.input.points;
        /** Edge i is the arcs 2i and 2i + 1. Those that leave a vertex form a list. */
        this.firstArc = new Int32Array(result.vertices.length).fill(-1);
        this.nextArc = new Int32Array(2 * result.edges.length);
        this.heads = new Uint32Array(2 * result.edges.length);
        this.weights = new Float64Array(result.edges.length);
        result.edges.forEach((ends, i) => {
            this.weights[i] = space.distance(ends[0], ends[1]);
            for (let side = 0; side < 2; side++) {
                this.heads[2 * i + side] = ends[1 - side];
                this.nextArc[2 * i + side] = this.firstArc[ends[side]];
                this.firstArc[ends[side]] = 2 * i + side;
            }
        });
    }

    /**
     * Dijkstra's algorithm.
     * @param {number} source
     * @returns {PathTree}
     */
    treeFrom(source) {
        const {firstArc, nextArc, heads, weights} = this, count = firstArc.length;
        const lengths = new Float64Array(count).fill(Infinity), done = new Uint8Array(count);
        const parents = new Int32Array(count).fill(-1), heap = new Heap(heads.length + 1);
        lengths[source] = 0;
        heap.push(0, source);
        while (heap.size) {
            const u = heap.pop();
            if (done[u]) continue;
            done[u] = 1;
            for (let arc = firstArc[u]; arc >= 0; arc = nextArc[arc]) {
                const v = heads[arc], length = lengths[u] + weights[arc >> 1];
                if (length >= lengths[v]) continue;
                lengths[v] = length;
                parents[v] = u;
                heap.push(length, v);
            }
        }
        return {
            source,
            lengths,
            // A repeat has stretch 1 if a path of length 0 joins it, and is unserved otherwise.
            stretches: lengths.slice(0, this.pointCount)
                .map((length, v) => length ? length / this.space.distance(source, v) : 1),
            pathTo(target) {
                const path = [];
                for (let v = target; v >= 0 && done[v]; v = parents[v]) path.push(v);
                return path.reverse();
            },
        };
    }
}
