// The JSON result that the page holds. docs/output.md describes its members.

/**
 * @typedef {object} Result
 * @property {string} version
 * @property {string} method
 * @property {number | null} epsilon
 * @property {"wgs84" | "3d"} [space]
 * @property {{degrees: number, half_width_degrees: number}} [direction]
 * @property {number} [source]
 * @property {{name: string, points: number, distinct: number, instance?: number,
 *             title?: string}} input
 * @property {Stats} stats
 * @property {{name: string, weight: number}[]} stages
 * @property {string[]} [labels]
 * @property {number[][]} vertices
 * @property {number[][]} edges
 */

/**
 * A stretch is null where a pair has no path.
 * @typedef {object} Stats
 * @property {number} weight
 * @property {number} mst_weight
 * @property {number} lightness
 * @property {number} edges
 * @property {number} steiner_points
 * @property {number} max_degree
 * @property {{max: number | null, pair: number[] | null, mean: number | null,
 *             partial?: boolean}} stretch `partial` if the search stopped at a violating pair
 */

/** Relative. Twice the program's allowance for summing lengths, as this page sums them again. */
const ROUNDING = 2e-12;
/** The same on the Earth, where the lengths themselves come from this page's own series. */
const GEODESIC_ROUNDING = 2e-9;

/**
 * Whether the result's stretch covers a pair: `directional` and `slt` serve only some.
 * @param {Result} result
 * @param {number} u
 * @param {number} v
 */
export function inScope(result, u, v) {
    if (result.source !== undefined) {
        const source = String(result.vertices[result.source]);
        return [u, v].some(end => String(result.vertices[end]) === source);
    }
    if (!result.direction) return true;
    const [a, b] = [result.vertices[u], result.vertices[v]];
    const turn = Math.atan2(b[1] - a[1], b[0] - a[0]) * 180 / Math.PI - result.direction.degrees;
    const off = Math.abs(turn - 180 * Math.round(turn / 180));
    return off <= result.direction.half_width_degrees * (1 + ROUNDING);
}

/**
 * Whether a stretch is at most 1+ε. Without an ε, any path will do.
 * @param {Result} result
 * @param {number} stretch
 */
export function isWithin({epsilon, space}, stretch) {
    if (epsilon === null) return stretch < Infinity;
    return stretch <= (1 + epsilon) * (1 + (space === "wgs84" ? GEODESIC_ROUNDING : ROUNDING));
}
