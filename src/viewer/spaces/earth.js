// The WGS 84 ellipsoid as a space: a globe in metres, which has no seam at the date line.
import {figure} from "../base/format.js";
import {anglesOf, cross, DEGREE, dot, heading, minus, moved, norm, scaled} from "../base/vector.js";
import {geodesic} from "./geodesic.js";
import {latitudeText, longitudeText, onGlobe} from "./globe.js";
import {graticule} from "./graticule.js";
import {ROUND} from "./space.js";

/** @typedef {import("../base/vector.js").Vector} Vector */

/** Metres. A piece of a geodesic this long, about 1.3°, looks straight. */
const STRAIGHT = 150e3;
/** Metres. One place may have several spellings, which rounding sets a little apart. */
const SAME_PLACE = 1e-7;
/** Places this near their centre are a map that slides. Its scale then varies by at most 18%. */
const MAP_RADIUS = 35 * DEGREE;
/** They place a corner of an ellipse to a millionth of its size. */
const BISECTIONS = 22;

/** @type {(place: Vector) => Vector} */
const verticalAt = place => heading(place[0] * DEGREE, place[1] * DEGREE);

/** @type {(vertical: Vector) => Vector} */
const placeUnder = vertical => anglesOf(vertical).map(angle => angle / DEGREE);

/**
 * Finds each corner by bisection along a ray from the middle of the pair. Empty if the ellipse
 * closes round the back of the Earth.
 * @param {Vector} a
 * @param {Vector} b
 * @param {number} stretch
 */
function geodesicEllipse(a, b, stretch) {
    const line = geodesic(a, b), middle = verticalAt(line.at(0.5));
    const normal = cross(middle, verticalAt(b)), across = scaled(normal, 1 / norm(normal));
    const along = cross(across, middle);
    const halfArc = Math.atan2(norm(normal), dot(middle, verticalAt(b)));
    /** @param {Vector} place */
    const holds = place =>
        geodesic(a, place).length + geodesic(place, b).length <= stretch * line.length;
    if (holds(placeUnder(scaled(middle, -1)))) return [];
    const minor = Math.sqrt(Math.max(stretch * stretch - 1, 0));
    return ROUND.map(([cos, sin]) => {
        const ray = moved(scaled(along, stretch * cos), across, minor * sin);
        /** @param {number} arc */
        const placeAt = arc =>
            placeUnder(moved(scaled(middle, Math.cos(arc)), ray, Math.sin(arc) / norm(ray)));
        let inside = 0, outside = Math.min(2 * (stretch + 1) * halfArc, Math.PI);
        for (let step = 0; step < BISECTIONS; step++) {
            const arc = (inside + outside) / 2;
            if (holds(placeAt(arc))) inside = arc;
            else outside = arc;
        }
        return onGlobe(placeAt(inside));
    });
}

/**
 * @param {number[][]} places
 * @returns {import("./space.js").Space}
 */
export function earthSpace(places) {
    const positions = places.map(onGlobe), verticals = places.map(verticalAt);
    const angles = anglesOf(verticals.reduce((sum, vertical) => moved(sum, vertical, 1)));
    const centre = heading(angles[0], angles[1]);
    const isMap = verticals.every(vertical => dot(vertical, centre) > Math.cos(MAP_RADIUS));
    return {
        kind: "wgs84",
        motion: isMap ? "slides" : "rolls",
        angles,
        positions,
        distance(u, v) {
            const {length} = geodesic(places[u], places[v]);
            return length > SAME_PLACE ? length : 0;
        },
        bends(u, v) {
            if (norm(minus(positions[u], positions[v])) < STRAIGHT) return [];
            const line = geodesic(places[u], places[v]), pieces = Math.ceil(line.length / STRAIGHT);
            return Array.from({length: pieces - 1}, (_, i) => onGlobe(line.at((i + 1) / pieces)));
        },
        ellipse(u, v, stretch) {
            const outline = geodesicEllipse(places[u], places[v], stretch);
            return () => outline;
        },
        grid: graticule,
        coordinates: v => `${latitudeText(places[v][1])}, ${longitudeText(places[v][0])}`,
        lengthText: (metres, digits) =>
            metres < 1000 ? `${figure(metres, digits)} m` : `${figure(metres / 1000, digits)} km`,
    };
}
