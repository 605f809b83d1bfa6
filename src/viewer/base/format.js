// Numbers as text.

/**
 * To so many significant digits, but with every digit before the point.
 * @param {number} value
 */
export function figure(value, digits = 6) {
    const size = Math.abs(value);
    if (size && (size < 1e-4 || size >= 1e12))
        return Number(value.toPrecision(digits)).toExponential();
    return value.toLocaleString("en-US",
        size >= 10 ** digits ? {maximumFractionDigits: 0} : {maximumSignificantDigits: digits});
}

/**
 * With enough places to tell it from 1+ε.
 * @param {number | null} stretch
 * @param {number | null} epsilon
 */
export function stretchText(stretch, epsilon) {
    if (stretch === null || stretch === Infinity) return "∞";
    if (stretch >= 1000) return figure(stretch, 7);
    return stretch.toFixed(Math.max(6, Math.ceil(-Math.log10(epsilon || 1)) + 2));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
    return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * The greatest of 1, 2 and 5 times a power of ten that is at most `value`.
 * @param {number} value
 */
export function roundBelow(value) {
    const power = 10 ** Math.floor(Math.log10(value));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}
