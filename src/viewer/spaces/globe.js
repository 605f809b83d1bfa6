// The Earth as a solid in metres, and its longitudes and latitudes as text.
import {DEGREE, heading} from "../base/vector.js";
import {EQUATORIAL_RADIUS, POLAR_RADIUS} from "./geodesic.js";

/** @typedef {import("../base/vector.js").Vector} Vector */

const SEMI_AXES = [EQUATORIAL_RADIUS, EQUATORIAL_RADIUS, POLAR_RADIUS];

/**
 * Multiplies each coordinate by a power of the semi-axis along it.
 * @type {(a: Vector, power: number) => Vector}
 */
export const byAxes = (a, power) => a.map((value, axis) => value * SEMI_AXES[axis] ** power);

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
