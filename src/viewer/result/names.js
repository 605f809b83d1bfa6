// What points are called, and finding one by what it is called.

/** @typedef {import("./result.js").Result} Result */

/**
 * @param {string} text
 * @param {number} most characters
 */
export function shortened(text, most) {
    const characters = [...text];
    return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/**
 * Its label, or else its index from 0.
 * @param {Result} result
 * @param {number} vertex
 */
export function nameOf(result, vertex) {
    if (vertex >= result.input.points) return `Steiner point #${vertex}`;
    return shortened(result.labels && result.labels[vertex] || `#${vertex}`, 120);
}

/** @type {(text: string) => string} */
const folded = text => text.normalize("NFD").replace(/\p{M}/gu, "").trim().toLowerCase();

export class Directory {
    /** @param {Result} result */
    constructor(result) {
        this.result = result;
        /** @type {string[] | null} The labels without case and accents, once they are needed. */
        this.keys = null;
    }

    /**
     * The input points that a text may mean, best first: by label, by index, by part of a label.
     * @param {string} text
     */
    matches(text) {
        const {labels = [], input} = this.result, key = folded(text);
        const keys = this.keys = this.keys || labels.map(folded);
        /** @param {(other: string, point: number) => boolean} test */
        const where = test => [...keys.keys()].filter(point => test(keys[point], point));
        // A suggestion ends in its index, which tells equal labels apart.
        const marked = /#(\d+)$/.exec(key), index = marked || /^(\d+)$/.exec(key);
        const indexed = index && Number(index[1]) < input.points ? [Number(index[1])] : [];
        if (!key) return [];
        return [...new Set([...where((_, point) => labels[point] === text),
            ...where(other => other === key), ...indexed,
            ...where(other => other.startsWith(key)), ...where(other => other.includes(key))])];
    }
}
