// Shortest lines on the WGS 84 ellipsoid, by Bessel's method. With reduced latitudes, a geodesic
// becomes a great circle of an auxiliary sphere. Along it σ is the arc from the equator, ω the
// longitude on the sphere, α₀ the azimuth at the equator and u = e′² cos²α₀ sin²σ. Then
//     length    = b ∫ √(1 + u) dσ
//     longitude = ω − f sin α₀ ∫ (2 − f) / (1 + (1 − f) √(1 + u)) dσ
import {DEGREE} from "../base/vector.js";

const FLATTENING = 1 / 298.257223563;
export const EQUATORIAL_RADIUS = 6378137;
export const POLAR_RADIUS = EQUATORIAL_RADIUS * (1 - FLATTENING);
const SECOND_ECCENTRICITY_SQUARED = (EQUATORIAL_RADIUS / POLAR_RADIUS) ** 2 - 1;

/** Of the power series in u. As u < 0.007, the next is below a double's precision. */
const TERMS = 7;
/** The two integrands as such series: a binomial one, and by long division. */
const LENGTH_SERIES = [1], LAG_SERIES = [1];
for (let n = 1; n < TERMS; n++) {
    LENGTH_SERIES.push(LENGTH_SERIES[n - 1] * (1.5 - n) / n);
    const carried = LAG_SERIES.reduce((sum, term, i) => sum + term * LENGTH_SERIES[n - i], 0);
    LAG_SERIES.push(-carried * (1 - FLATTENING) / (2 - FLATTENING));
}

/**
 * A piece of a great circle: σ runs from `start` to `start + span`.
 * @typedef {{sinAlpha: number, cosAlpha: number, start: number, span: number}} Arc
 */

/**
 * Integrates a series along an arc, by the reduction formula for powers of the sine.
 * @param {number[]} series
 * @param {Arc} arc
 */
function integral(series, {cosAlpha, start, span}) {
    const k2 = SECOND_ECCENTRICITY_SQUARED * cosAlpha * cosAlpha;
    const sin1 = Math.sin(start), sin2 = Math.sin(start + span);
    let end1 = sin1 * Math.cos(start), end2 = sin2 * Math.cos(start + span);
    let ofPower = span, factor = 1, sum = span;
    for (let n = 1; n < TERMS; n++) {
        ofPower = ((2 * n - 1) * ofPower - (end2 - end1)) / (2 * n);
        factor *= k2;
        sum += series[n] * factor * ofPower;
        end1 *= sin1 * sin1;
        end2 *= sin2 * sin2;
    }
    return sum;
}

/**
 * How far the longitude falls behind ω along an arc.
 * @param {Arc} arc
 */
function lag(arc) {
    return FLATTENING * arc.sinAlpha * integral(LAG_SERIES, arc);
}

/**
 * The arc between two reduced latitudes that lie `omega` apart, eastwards.
 * @param {number} beta1
 * @param {number} beta2
 * @param {number} omega
 * @returns {Arc}
 */
function greatCircle(beta1, beta2, omega) {
    const sin1 = Math.sin(beta1), cos1 = Math.cos(beta1), cos2 = Math.cos(beta2);
    const east = cos2 * Math.sin(omega);
    // Two forms of one value, which do not cancel for near and for opposite places.
    const north = omega < Math.PI / 2
        ? Math.sin(beta2 - beta1) + 2 * sin1 * cos2 * Math.sin(omega / 2) ** 2
        : Math.sin(beta2 + beta1) - 2 * sin1 * cos2 * Math.cos(omega / 2) ** 2;
    const sinSpan = Math.sqrt(east * east + north * north);
    const sinAzimuth = sinSpan ? east / sinSpan : 0, cosAzimuth = sinSpan ? north / sinSpan : 1;
    return {
        sinAlpha: sinAzimuth * cos1,
        cosAlpha: Math.sqrt(cosAzimuth ** 2 + (sinAzimuth * sin1) ** 2),
        start: Math.atan2(sin1, cosAzimuth * cos1),
        span: Math.atan2(sinSpan, sin1 * Math.sin(beta2) + cos1 * cos2 * Math.cos(omega)),
    };
}

/** @param {number} degrees */
function reducedLatitude(degrees) {
    return Math.atan2((1 - FLATTENING) * Math.sin(degrees * DEGREE), Math.cos(degrees * DEGREE));
}

/** Radians, 0.06 mm. Antipodes of the sphere have no one great circle, so one is moved this far. */
const NUDGE = 1e-11;
/** A miss in longitude of this share of the arc leaves an error of about its square. */
const CLOSE_ENOUGH = 1e-10;
/** Plain iteration gains two digits a step, but near antipodes it fails and bisection goes on. */
const PLAIN_STEPS = 8, MOST_STEPS = 64;

/**
 * Finds the arc along which the longitude changes by `lambda`, from 0 to π.
 * @param {number} beta1
 * @param {number} beta2
 * @param {number} lambda
 */
function solve(beta1, beta2, lambda) {
    let low = lambda, high = Math.min(lambda + FLATTENING * Math.PI, Math.PI), omega = lambda;
    if (high === Math.PI && Math.abs(beta1 + beta2) < NUDGE)
        beta2 = -beta1 + (beta1 < 0 ? -NUDGE : NUDGE);
    for (let step = 1; ; step++) {
        const arc = greatCircle(beta1, beta2, omega), miss = lambda - omega + lag(arc);
        if (Math.abs(miss) <= CLOSE_ENOUGH * arc.span || step === MOST_STEPS) return {arc, miss};
        if (miss > 0) low = omega;
        else high = omega;
        omega += miss;
        if (step >= PLAIN_STEPS || omega < low || omega > high) omega = (low + high) / 2;
    }
}

/**
 * The geodesic between two places, each a longitude and a latitude in degrees: its length in
 * metres, and the place at about a given share of the way.
 * @param {readonly number[]} from
 * @param {readonly number[]} to
 * @returns {{length: number, at: (share: number) => number[]}}
 */
export function geodesic(from, to) {
    const east = to[0] - from[0] - 360 * Math.round((to[0] - from[0]) / 360);
    const {arc, miss} =
        solve(reducedLatitude(from[1]), reducedLatitude(to[1]), Math.abs(east) * DEGREE);
    const {sinAlpha, cosAlpha, start, span} = arc;
    /** @param {number} sigma */
    const omegaAt = sigma => Math.atan2(sinAlpha * Math.sin(sigma), Math.cos(sigma));
    // At a pole ω is undefined, so longitudes count from the end that is farther from one.
    const anchor = Math.abs(from[1]) > Math.abs(to[1]) ? {sigma: start + span, longitude: to[0]}
        : {sigma: start, longitude: from[0]};
    return {
        // By Clairaut's relation, the length grows by a sin α₀ for each radian of longitude.
        length: POLAR_RADIUS * integral(LENGTH_SERIES, arc) + EQUATORIAL_RADIUS * sinAlpha * miss,
        at(share) {
            const sigma = start + share * span;
            const turned = omegaAt(sigma) - omegaAt(anchor.sigma) -
                lag({sinAlpha, cosAlpha, start: anchor.sigma, span: sigma - anchor.sigma});
            const cosBeta = Math.hypot(Math.cos(sigma), sinAlpha * Math.sin(sigma));
            return [anchor.longitude + (east < 0 ? -turned : turned) / DEGREE,
                Math.atan2(cosAlpha * Math.sin(sigma), (1 - FLATTENING) * cosBeta) / DEGREE];
        },
    };
}
