// The globe as a view shows it: its outline, its meridians and its parallels.
import {roundBelow} from "../base/format.js";
import {anglesOf, clamp, DEGREE, dot, moved, norm, scaled} from "../base/vector.js";
import {EQUATORIAL_RADIUS} from "./geodesic.js";
import {byAxes, latitudeText, longitudeText, onGlobe, upwards} from "./globe.js";

/** @typedef {import("../base/vector.js").Vector} Vector */
/** @typedef {import("./view.js").View} View */

/** The cosine of the ground's tilt from the eye, below which captions would crowd. */
const LEAST_FACING = 0.5;

/**
 * The edge of the disc.
 * @param {View} view
 */
export function limb(view) {
    const height = norm(byAxes(view.up, 1));
    return Array.from({length: 361}, (_, degrees) =>
        moved(scaled(view.right, EQUATORIAL_RADIUS * Math.cos(degrees * DEGREE)), view.up,
            height * Math.sin(degrees * DEGREE)));
}

/**
 * The longitude and latitude seen at a pixel, or null in the sky.
 * @param {View} view
 * @param {number} x
 * @param {number} y
 */
function placeAtPixel(view, x, y) {
    // Divided by the semi-axes, the globe is the unit sphere.
    const from = view.positionAt(x, y), p = byAxes(from, -1), d = byAxes(view.toward, -1);
    const discriminant = dot(p, d) ** 2 - dot(d, d) * (dot(p, p) - 1);
    if (discriminant < 0) return null;
    const hit = moved(from, view.toward, (Math.sqrt(discriminant) - dot(p, d)) / dot(d, d));
    return anglesOf(upwards(hit)).map(angle => angle / DEGREE);
}

/** @type {(view: View, position: Vector) => boolean} */
const faces = (view, position) => dot(position, view.toward) > LEAST_FACING * norm(position);

/**
 * Degrees between lines that are to be at most `most` apart.
 * @param {number} most
 */
function lineStep(most) {
    return most >= 30 ? 30 : most >= 15 ? 15 : roundBelow(Math.max(most, 1e-6));
}

/** @type {(low: number, high: number, step: number) => number[]} */
function multiples(low, high, step) {
    const first = Math.ceil(low / step);
    return Array.from({length: Math.floor(high / step) - first + 1}, (_, i) => (first + i) * step);
}

/** Lines are at most this many pixels apart, and each is drawn in this many pieces. */
const LINE_GAP = 240, PIECES = 120;

/**
 * The meridians and parallels near the view.
 * @param {View} view
 * @returns {import("./space.js").Grid}
 */
export function graticule(view) {
    const {width, height} = view, pixel = 1 / (view.scale * EQUATORIAL_RADIUS * DEGREE);
    const [longitude, latitude] = placeAtPixel(view, width / 2, height / 2) ||
        [view.yaw / DEGREE, view.pitch / DEGREE];
    // The whole diagonal, since the ground is foreshortened away from the middle of the disc.
    const reach = Math.hypot(width, height) * pixel;
    const south = Math.max(latitude - reach, -90), north = Math.min(latitude + reach, 90);
    const half = Math.min(reach / Math.cos(Math.max(-south, north) * DEGREE), 180);
    const west = longitude - half, east = longitude + half;
    const widening = 1 / Math.cos(Math.max(Math.abs(latitude) - reach / 8, 0) * DEGREE);
    const parallels = multiples(south, north, lineStep(LINE_GAP * pixel))
        .filter(parallel => Math.abs(parallel) < 90);
    const meridians = multiples(west, east - half * 1e-9, lineStep(LINE_GAP * pixel * widening));
    // Captions run along the bottom and the left of the view, or across the middle of a globe.
    const [bottom, left] = [[width / 2, height - 56], [34, height / 2]]
        .map(([x, y]) => placeAtPixel(view, x, y))
        .map(place => place && faces(view, onGlobe(place)) ? place : null);
    const row = clamp(bottom ? bottom[1] : latitude - 35, -75, 89.999);
    const column = left ? left[0] : longitude - 35;
    /** @type {(placeAt: (share: number) => Vector) => Vector[]} */
    const line = placeAt =>
        Array.from({length: PIECES + 1}, (_, i) => onGlobe(placeAt(i / PIECES)));
    return {
        lines: () => [
            ...parallels.map(y => line(share => [west + 2 * half * share, y])),
            ...meridians.map(x => line(share => [x, south + (north - south) * share])),
        ],
        captions: [
            ...parallels.map(y => ({text: latitudeText(y), at: onGlobe([column, y])})),
            ...meridians.map(x => ({text: longitudeText(x), at: onGlobe([x, row])})),
        ].filter(({at}) => faces(view, at)),
    };
}
