// Finds the vertex under the pointer, and names it.
import {create, element} from "../base/dom.js";
import {stretchText} from "../base/format.js";
import {nameOf} from "../result/names.js";

/** @typedef {import("../spaces/view.js").View} View */
/** @typedef {import("../result/choice.js").Choice} Choice */

/** Pixels from the vertex to its tooltip. */
const TOOLTIP_GAP = 14;
const MOST_REPEATS_NAMED = 3;

/**
 * Of the vertices from `first` up to `end`, the one nearest to a pixel and within reach of it.
 * Of repeats it is the first.
 * @param {View} view
 * @param {import("../base/vector.js").Vector[]} positions
 * @param {{x: number, y: number, reach: number}} pixel
 * @param {number} first
 * @param {number} end
 */
export function vertexNear(view, positions, {x, y, reach}, first, end) {
    let nearest = null, least = reach * reach;
    for (let v = first; v < end; v++) {
        const squared = (view.x(positions[v]) - x) ** 2 + (view.y(positions[v]) - y) ** 2;
        if (squared >= least || view.hides(positions[v])) continue;
        nearest = v;
        least = squared;
    }
    return nearest;
}

/**
 * @param {Choice} choice
 * @param {number} vertex
 */
function describe({result, space, tree}, vertex) {
    const name = nameOf(result, vertex), lines = [name], {points} = result.input;
    const index = name.endsWith(`#${vertex}`) ? "" : `#${vertex} · `;
    lines.push(index + space.coordinates(vertex));
    if (vertex >= points) return lines;
    const place = result.vertices[vertex], repeats = [];
    for (let v = 0; v < points && result.input.distinct < points; v++) {
        if (v !== vertex && result.vertices[v].every((value, axis) => value === place[axis]))
            repeats.push(v);
    }
    if (repeats.length) {
        const named = repeats.slice(0, MOST_REPEATS_NAMED).map(v => nameOf(result, v));
        const more = repeats.length - named.length;
        lines.push(`Also here: ${named.join(", ")}${more ? ` and ${more} more` : ""}`);
    }
    if (tree && tree.source !== vertex) {
        const stretch = stretchText(tree.stretches[vertex], result.epsilon);
        lines.push(`${tree.lengths[vertex] < Infinity ? `Stretch ${stretch}` : "No path"} from ${
            nameOf(result, tree.source)}`);
    }
    return lines;
}

/**
 * @param {View} view
 * @param {Choice} choice
 * @param {number | null} vertex
 */
export function showTooltip(view, choice, vertex) {
    const tooltip = element("tooltip");
    tooltip.hidden = vertex === null;
    element("surface").classList.toggle("on-point",
        vertex !== null && vertex < choice.result.input.points);
    if (vertex === null) return;
    tooltip.replaceChildren(...describe(choice, vertex).map(line => create("div", line)));
    /** @type {(at: number, size: number, room: number) => number} */
    const beside = (at, size, room) => Math.round(at + TOOLTIP_GAP + size < room ? at + TOOLTIP_GAP
        : Math.max(at - TOOLTIP_GAP - size, 0));
    const position = choice.space.positions[vertex];
    const x = beside(view.x(position), tooltip.offsetWidth, view.width);
    const y = beside(view.y(position), tooltip.offsetHeight, view.height);
    tooltip.style.transform = `translate(${x}px, ${y}px)`;
}
