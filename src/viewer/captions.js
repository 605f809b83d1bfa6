// Words on the map: the points' labels and the grid's captions, wherever they have room.
import {shortened} from "./names.js";

/** @typedef {import("./vector.js").Vector} Vector */
/** @typedef {{left: number, right: number, y: number}} Room */

const LINE_HEIGHT = 14, LONGEST_CAPTION = 28;
/** Square pixels for each point in view. With less, labels would bury the network. */
const AREA_PER_LABEL = 3500;

/**
 * @param {import("./pen.js").Pen} pen
 * @param {import("./theme.js").Theme} theme
 * @param {{text: string, at: Vector}[]} gridCaptions
 * @param {{labels: string[], positions: Vector[], radius: number}} points
 */
export function drawCaptions({context, view}, theme, gridCaptions, {labels, positions, radius}) {
    /** @type {Room[]} */
    const taken = [];
    /**
     * Writes the text at the first of the offsets where it is on the map and covers nothing.
     * @param {string} text
     * @param {Vector} at
     * @param {(width: number) => number[][]} offsets of the middle of its left side
     */
    function write(text, at, offsets) {
        const {width} = context.measureText(text);
        const room = offsets(width)
            .map(([dx, dy]) =>
                ({left: view.x(at) + dx, right: view.x(at) + dx + width, y: view.y(at) + dy}))
            .find(({left, right, y}) => left > 0 && right < view.width && !taken.some(other =>
                Math.abs(other.y - y) < LINE_HEIGHT && other.left < right + 2 && left < other.right + 2));
        if (!room) return;
        taken.push(room);
        context.strokeText(text, room.left, room.y);
        context.fillText(text, room.left, room.y);
    }

    Object.assign(context, {font: theme.font, textBaseline: "middle", lineJoin: "round", lineWidth: 3,
        strokeStyle: view.opaque ? theme.globe : theme.paper, fillStyle: theme.ink, globalAlpha: 1});
    const seen = [];
    for (let v = 0; v < labels.length; v++) if (view.shows(positions[v])) seen.push(v);
    if (seen.length * AREA_PER_LABEL <= view.width * view.height) {
        for (const v of seen)
            taken.push({left: view.x(positions[v]), right: view.x(positions[v]), y: view.y(positions[v])});
        const gap = 1.5 * radius + 3;
        for (const v of seen) {
            write(shortened(labels[v], LONGEST_CAPTION), positions[v], width => [[gap, 0],
                [-gap - width, 0], [-width / 2, -LINE_HEIGHT - 1], [-width / 2, LINE_HEIGHT + 1]]);
        }
    }
    Object.assign(context, {fillStyle: theme.muted, globalAlpha: 0.8});
    for (const {text, at} of gridCaptions)
        if (view.shows(at, LINE_HEIGHT / 2)) write(text, at, width => [[-width / 2, 0]]);
}
