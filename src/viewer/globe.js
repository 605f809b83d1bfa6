// The Earth as a solid that is looked at: its surface, its outline and its graticule.
import {roundBelow} from "./format.js";
import {EQUATORIAL_RADIUS, POLAR_RADIUS} from "./geodesic.js";
import {anglesOf, clamp, DEGREE, dot, heading, moved, norm, scaled} from "./vector.js";

/** @typedef {import("./vector.js").Vector} Vector */
/** @typedef {import("./view.js").View} View */

const SEMI_AXES = [EQUATORIAL_RADIUS, EQUATORIAL_RADIUS, POLAR_RADIUS];

/** @type {(a: Vector, power: number) => Vector} */
const byAxes = (a, power) => [a[0] * SEMI_AXES[0] ** power, a[1] * SEMI_AXES[1] ** power,
    a[2] * SEMI_AXES[2] ** power];

/**
 * The position of a longitude and latitude in degrees.
 * @param {Vector} place
 */
export function onGlobe(place) {
    const [x, y, z] = heading(place[0] * DEGREE, place[1] * DEGREE);
    const squashed = z * POLAR_RADIUS / EQUATORIAL_RADIUS;
    const size = 1 / Math.sqrt(x * x + y * y + squashed * squashed);
    return [EQUATORIAL_RADIUS * x * size, EQUATORIAL_RADIUS * y * size,
        POLAR_RADIUS * squashed * size];
}

/**
 * The vertical at a position, not of unit length. By symmetry, a position is on the near side if
 * it has a positive product with `upwards(toward)`.
 * @param {Vector} position
 */
export function upwards(position) {
    return byAxes(position, -2);
}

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

/** @type {(degrees: number, positive: string, negative: string) => string} */
function angleText(degrees, positive, negative) {
    const size = Number(Math.abs(degrees).toFixed(6));
    return size % 180 ? `${size}° ${degrees > 0 ? positive : negative}` : `${size}°`;
}

/** @param {number} degrees */
export const latitudeText = degrees => angleText(degrees, "N", "S");

/** @param {number} degrees */
export const longitudeText = degrees =>
    angleText(degrees - 360 * Math.round(degrees / 360), "E", "W");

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
    const shares = Array.from({length: PIECES + 1}, (_, i) => i / PIECES);
    // Captions run along the bottom and the left of the view, or across the middle of a globe.
    const bottom = placeAtPixel(view, width / 2, height - 44), left = placeAtPixel(view, 34, height / 2);
    const row = clamp(bottom ? bottom[1] : latitude - 40, -75, 89.999);
    const column = left ? left[0] : longitude - 40;
    return {
        lines: [
            ...parallels.map(y => shares.map(share => onGlobe([west + 2 * half * share, y]))),
            ...meridians.map(x => shares.map(share => onGlobe([x, south + (north - south) * share]))),
        ],
        captions: [
            ...parallels.map(y => ({text: latitudeText(y), at: onGlobe([column, y])})),
            ...meridians.map(x => ({text: longitudeText(x), at: onGlobe([x, row])})),
        ],
    };
}
