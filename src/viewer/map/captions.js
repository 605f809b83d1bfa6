// Words on the map: the points' labels and the grid's captions, wherever they have room.
import {shortened} from "../result/names.js";

/** @typedef {import("../base/vector.js").Vector} Vector */
/** @typedef {{left: number, right: number, top: number, bottom: number}} Room */

/**
 * @typedef {object} Caption
 * @property {string} text
 * @property {Vector} at
 * @property {boolean} isLabel whether it stands beside a point, and not on a line of the grid
 */

/** In pixels: a line of text, and the way from a point to its label. */
const LINE_HEIGHT = 14, LABEL_GAP = 9;
const LONGEST_LABEL = 28;
/** Square pixels for each point in view. With less, labels would bury the network. */
const AREA_PER_LABEL = 3500;

/**
 * The captions that a view calls for, labels first. A chosen point has its pin instead.
 * @param {import("../spaces/view.js").View} view
 * @param {Record<string, boolean>} layers
 * @param {import("../result/choice.js").Choice} choice
 * @returns {Caption[]}
 */
export function captionsIn(view, layers, choice) {
    const {space, result} = choice, labels = layers.names && layers.points && result.labels || [];
    const most = view.width * view.height / AREA_PER_LABEL, seen = [];
    for (let v = 0; v < labels.length && seen.length <= most; v++)
        if (view.shows(space.positions[v])) seen.push(v);
    const labelled = seen.length > most ? [] : seen.filter(v => !choice.points().includes(v));
    return [
        ...labelled.map(v =>
            ({text: shortened(labels[v], LONGEST_LABEL), at: space.positions[v], isLabel: true})),
        ...(layers.grid ? space.grid(view).captions : [])
            .filter(({at}) => view.shows(at)).map(caption => ({...caption, isLabel: false})),
    ];
}

/** @type {(a: Room, b: Room) => boolean} */
const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Whether a segment between two pixels passes through a room.
 * @type {(room: Room, from: number[], to: number[]) => boolean}
 */
function crossed(room, [x0, y0], [x1, y1]) {
    const sides = [room.left, room.right].flatMap(x =>
        [room.top, room.bottom].map(y => (x - x0) * (y1 - y0) > (y - y0) * (x1 - x0)));
    return sides.includes(!sides[0]) && overlap(room, {left: Math.min(x0, x1),
        right: Math.max(x0, x1), top: Math.min(y0, y1), bottom: Math.max(y0, y1)});
}

/** @type {(x: number, y: number, width: number, height: number) => Room} */
const roomAround = (x, y, width, height) =>
    ({left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2});

/**
 * Writes each caption at the first of its places that is on the map and covers nothing.
 * @param {import("./pen.js").Pen} pen
 * @param {import("./theme.js").Theme} theme
 * @param {Caption[]} captions
 * @param {{covered: Room[], path: Vector[]}} obstacles only a label that must crosses the path
 */
export function drawCaptions({context, view}, theme, captions, {covered, path}) {
    const pixels = path.map(position => [view.x(position), view.y(position)]);
    /** @param {Room} room */
    const isOffPath = room => !pixels.some((pixel, i) => i && crossed(room, pixels[i - 1], pixel));
    const taken = [...covered, ...captions.filter(caption => caption.isLabel)
        .map(({at}) => roomAround(view.x(at), view.y(at), LABEL_GAP, LABEL_GAP))];
    /** @param {Room} room */
    const isFree = room => room.left > 0 && room.right < view.width && room.top > 0 &&
        room.bottom < view.height && !taken.some(other => overlap(room, other));
    Object.assign(context, {font: theme.font, textAlign: "center", textBaseline: "middle",
        lineJoin: "round", lineWidth: 3, strokeStyle: view.opaque ? theme.globe : theme.paper});
    for (const {text, at, isLabel} of captions) {
        const {width} = context.measureText(text), aside = LABEL_GAP + width / 2;
        const offsets = isLabel ? [[aside, 0], [-aside, 0], [0, -LINE_HEIGHT], [0, LINE_HEIGHT]]
            : [[0, 0]];
        const free = offsets
            .map(([dx, dy]) => roomAround(view.x(at) + dx, view.y(at) + dy, width + 4, LINE_HEIGHT))
            .filter(isFree);
        const room = free.find(isOffPath) || (isLabel && free[0]);
        if (!room) continue;
        taken.push(room);
        const x = (room.left + room.right) / 2, y = (room.top + room.bottom) / 2;
        context.fillStyle = isLabel ? theme.ink : theme.muted;
        context.strokeText(text, x, y);
        context.fillText(text, x, y);
    }
}
