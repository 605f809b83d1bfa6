// What lies over the picture and follows the view at once: the choice, captions, the scale bar.
import {element, elementOf} from "../base/dom.js";
import {roundBelow} from "../base/format.js";
import {clamp} from "../base/vector.js";
import {nameOf} from "../result/names.js";
import {captionsIn, drawCaptions} from "./captions.js";
import {BLEED, Pen} from "./pen.js";

/** @typedef {import("../base/vector.js").Vector} Vector */
/** @typedef {import("../spaces/view.js").View} View */
/** @typedef {import("../result/choice.js").Choice} Choice */
/** @typedef {import("./picture.js").Look} Look */

/** In pixels. */
const LONGEST_SCALE_BAR = 130, PIN_ROOM = 40;

/**
 * The positions along a path, with the bends of its edges.
 * @param {import("../spaces/space.js").Space} space
 * @param {number[]} path
 */
export function course(space, path) {
    return path.flatMap((v, i) => [...i ? space.bends(path[i - 1], v) : [], space.positions[v]]);
}

/**
 * @param {Pen} pen
 * @param {Vector} position
 * @param {{radius: number, fill: string, rim: string}} style
 */
function drawRing(pen, position, {radius, fill, rim}) {
    if (!pen.view.shows(position, -BLEED)) return;
    const lineWidth = radius > 4 ? 2 : 1.5;
    Object.assign(pen.context, {fillStyle: fill, strokeStyle: rim, lineWidth});
    pen.circle(position, radius);
    pen.context.fill();
    pen.context.stroke();
}

/**
 * @param {Pen} pen
 * @param {Look} look
 * @param {Choice} choice
 * @param {import("../result/choice.js").Pair} pair
 */
function drawPair(pen, look, {space, result}, pair) {
    const {view} = pen, {theme} = look, colour = theme.path, path = course(space, pair.path);
    const outline = look.layers.ellipse ? pair.ellipse(view) : [];
    // An outline that goes behind the globe does not enclose what is seen of the ellipse.
    if (!outline.some(corner => view.hides(corner))) pen.fill(outline, colour, 0.09);
    pen.stroke([outline], {colour, width: 1, alpha: 0.75});
    pen.stroke([outline, path], {colour, width: 1, alpha: 0.25, behind: true});
    pen.stroke([path], {colour: theme.paper, width: 6, alpha: 0.8});
    pen.context.setLineDash([4, 5]);
    pen.stroke([course(space, [pair.from, pair.to])], {colour: theme.ink, width: 1, alpha: 0.7});
    pen.context.setLineDash([]);
    pen.stroke([path], {colour, width: 2.75});
    // The vertices on the way, if they leave some of the line to be seen.
    if (pair.length * view.scale < 12 * pair.path.length) return;
    for (const v of pair.path.slice(1, -1)) {
        drawRing(pen, space.positions[v], v < result.input.points
            ? {radius: 3.5, fill: theme.ink, rim: colour}
            : {radius: 2.5, fill: theme.paper, rim: colour});
    }
}

/**
 * Names the chosen points, each on the side away from the other.
 * @param {View} view
 * @param {Choice} choice
 */
function placePins(view, choice) {
    const points = choice.points(), places = points.map(v => choice.space.positions[v]);
    const lower = points.length < 2 ? -1 : view.y(places[0]) > view.y(places[1]) ? 0 : 1;
    ["from-pin", "to-pin"].forEach((id, end) => {
        const pin = element(id), tag = pin.children[0];
        pin.hidden = end >= points.length || !view.shows(places[end]);
        if (pin.hidden) return;
        const x = view.x(places[end]), y = view.y(places[end]);
        const name = nameOf(choice.result, points[end]);
        if (tag.textContent !== name) tag.textContent = name;
        pin.style.transform = `translate(${x}px, ${y}px)`;
        const half = tag.clientWidth / 2 + 4, buttons = element("zoom-in").getBoundingClientRect();
        const floor = x + half > buttons.left ? buttons.top : view.height;
        pin.classList.toggle("below", y < PIN_ROOM || (end === lower && y < floor - PIN_ROOM));
        pin.style.setProperty("--nudge", `${clamp(x, half, view.width - half) - x}px`);
    });
}

/**
 * @param {View} view
 * @param {import("../spaces/space.js").Space} space
 */
function showScaleBar(view, space) {
    const length = roundBelow(LONGEST_SCALE_BAR / view.scale), bar = element("scale-bar");
    bar.style.width = `${length * view.scale}px`;
    if (bar.textContent !== space.lengthText(length)) bar.textContent = space.lengthText(length);
}

/**
 * @param {View} view
 * @param {Look} look
 * @param {Choice} choice
 * @param {number | null} hovered
 */
export function drawOverlay(view, look, choice, hovered) {
    const {space, tree, pair} = choice, {theme} = look;
    const canvas = elementOf("overlay", HTMLCanvasElement);
    const captions = captionsIn(view, look.layers, choice);
    placePins(view, choice);
    showScaleBar(view, space);
    canvas.hidden = !tree && hovered === null && !captions.length;
    if (canvas.hidden) return;

    const pen = new Pen(canvas, view), ring = {fill: theme.paper, rim: theme.ink};
    if (pair) drawPair(pen, look, choice, pair);
    if (hovered !== null) {
        if (tree && !pair)
            pen.stroke([course(space, tree.pathTo(hovered))], {colour: theme.ink, width: 1.75});
        drawRing(pen, space.positions[hovered], {...ring, radius: 8, fill: "transparent"});
    }
    // The map starts at the window's corner, so these rectangles are in its pixels.
    const covered = [...element("map").querySelectorAll(".pin span, nav, #scale-bar")]
        .map(thing => thing.getBoundingClientRect());
    drawCaptions(pen, theme, captions, {covered, path: pair ? course(space, pair.path) : []});
    for (const v of choice.points()) drawRing(pen, space.positions[v], {...ring, radius: 6});
}
