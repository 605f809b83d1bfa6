// What the viewer asks of a space, and the answers for the plane and 3-D. earth.js has the third.
import {figure} from "../base/format.js";
import {boxAround, cross, DEGREE, dot, minus, moved, norm, scaled} from "../base/vector.js";

/** @typedef {import("../base/vector.js").Vector} Vector */
/** @typedef {import("./view.js").View} View */

/**
 * Every space is drawn as a parallel projection of positions in three dimensions. `u` and `v` are
 * indices of vertices.
 * @typedef {object} Space
 * @property {"plane" | "3d" | "wgs84"} kind
 * @property {"slides" | "turns" | "rolls"} motion what a drag does; a globe rolls
 * @property {number[]} angles the yaw and pitch of the first view
 * @property {Vector[]} positions of the vertices
 * @property {(u: number, v: number) => number} distance
 * @property {(u: number, v: number) => Vector[]} bends along the shortest line, without its ends
 * @property {(u: number, v: number, stretch: number) => (view: View) => Vector[]} ellipse
 *     the closed outline of the places through which the pair has at most that stretch
 * @property {(view: View) => Grid} grid
 * @property {(v: number) => string} coordinates
 * @property {(length: number, digits?: number) => string} lengthText
 */

/**
 * Guide lines, and captions that stand beside them.
 * @typedef {{lines: () => Vector[][], captions: {text: string, at: Vector}[]}} Grid
 */

/** The cosines and sines at which an ellipse has corners, the first again at the end. */
export const ROUND = Array.from({length: 181},
    (_, i) => [Math.cos(2 * i * DEGREE), Math.sin(2 * i * DEGREE)]);

/**
 * In 3-D the ellipse is a spheroid. Its outline has the same minor axis, and the foci as seen.
 * @param {Vector} a
 * @param {Vector} b
 * @param {number} stretch
 * @param {View} view
 */
function spheroidOutline(a, b, stretch, view) {
    const half = scaled(minus(b, a), 0.5), centre = moved(a, half, 1);
    const minor = norm(half) * Math.sqrt(Math.max(stretch * stretch - 1, 0));
    const seen = moved(half, view.toward, -dot(half, view.toward));
    const along = norm(seen) ? scaled(seen, 1 / norm(seen)) : view.right;
    const across = cross(view.toward, along), major = Math.hypot(minor, norm(seen));
    return ROUND.map(([cos, sin]) => moved(moved(centre, along, major * cos), across, minor * sin));
}

/**
 * The box around the positions, with its axes named.
 * @param {Vector[]} positions
 * @returns {Grid}
 */
function boxGrid(positions) {
    const {low, high} = boxAround(positions);
    const corners = Array.from({length: 8},
        (_, bits) => low.map((least, axis) => bits & (1 << axis) ? high[axis] : least));
    const bits = [1, 2, 4];
    return {
        lines: () => corners.flatMap((corner, i) =>
            bits.filter(bit => i & bit).map(bit => [corner, corners[i - bit]])),
        captions: bits.filter((_, axis) => high[axis] > low[axis]).map(bit =>
            ({text: "xyz"[bits.indexOf(bit)], at: moved(low, minus(corners[bit], low), 1.05)})),
    };
}

/**
 * @param {number[][]} vertices
 * @param {"plane" | "3d"} kind
 * @returns {Space}
 */
export function euclideanSpace(vertices, kind) {
    const flat = kind === "plane";
    const positions = flat ? vertices.map(([x, y]) => [x, y, 0]) : vertices;
    const grid = flat ? {lines: () => [], captions: []} : boxGrid(positions);
    return {
        kind,
        motion: flat ? "slides" : "turns",
        angles: flat ? [-90 * DEGREE, 90 * DEGREE] : [-62 * DEGREE, 22 * DEGREE],
        positions,
        distance: (u, v) => norm(minus(positions[u], positions[v])),
        bends: () => [],
        ellipse: (u, v, stretch) => view =>
            spheroidOutline(positions[u], positions[v], stretch, view),
        grid: () => grid,
        coordinates: v => vertices[v].map(value => Number(value.toPrecision(9))).join(", "),
        lengthText: figure,
    };
}
