// Arithmetic on points and directions in three dimensions.

/** @typedef {readonly number[]} Vector */

export const DEGREE = Math.PI / 180;

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) =>
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @type {(a: Vector, b: Vector) => Vector} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** @type {(a: Vector, factor: number) => Vector} */
export const scaled = (a, factor) => [a[0] * factor, a[1] * factor, a[2] * factor];

/** @type {(from: Vector, direction: Vector, times: number) => Vector} */
export const moved = (from, direction, times) => minus(from, scaled(direction, -times));

/** @type {(a: Vector) => number} */
export const norm = a => Math.hypot(a[0], a[1], a[2]);

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/**
 * The unit vector at a longitude and latitude in radians.
 * @type {(longitude: number, latitude: number) => Vector}
 */
export const heading = (longitude, latitude) => [Math.cos(latitude) * Math.cos(longitude),
    Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];

/**
 * The inverse of `heading`, for a vector of any length.
 * @type {(a: Vector) => number[]}
 */
export const anglesOf = a => [Math.atan2(a[1], a[0]), Math.atan2(a[2], Math.hypot(a[0], a[1]))];

/**
 * The least and greatest corner of the box around the points.
 * @param {Vector[]} points
 */
export function boxAround(points) {
    const low = [...points[0]], high = [...points[0]];
    for (const point of points) {
        for (let axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(low[axis], point[axis]);
            high[axis] = Math.max(high[axis], point[axis]);
        }
    }
    return {low, high};
}
