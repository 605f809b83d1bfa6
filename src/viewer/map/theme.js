// The colours of style.css, for the canvases.

/** Shades of the scale of stretch: more than the eye tells apart on small dots. */
const SHADES = 32;

/**
 * Shades evenly spaced along a list of colours, each written #rrggbb.
 * @param {string} list
 */
function shadesAlong(list) {
    const stops = list.split(",").map(stop =>
        [1, 3, 5].map(at => parseInt(stop.trim().slice(at, at + 2), 16)));
    return Array.from({length: SHADES}, (_, i) => {
        const place = (i + 0.5) / SHADES * (stops.length - 1), stop = Math.floor(place);
        const mixed = stops[stop].map((low, channel) =>
            Math.round(low + (stops[stop + 1][channel] - low) * (place - stop)));
        return `rgb(${mixed.join()})`;
    });
}

export function readTheme() {
    const style = getComputedStyle(document.body);
    /** @param {string} name */
    const colour = name => style.getPropertyValue(`--${name}`).trim();
    return {
        paper: colour("paper"), ink: colour("ink"), muted: colour("muted"), edge: colour("edge"),
        steiner: colour("steiner"), path: colour("path"), globe: colour("globe"),
        grid: colour("grid"), shades: shadesAlong(colour("ramp")), font: `11px ${style.fontFamily}`,
    };
}

/** @typedef {ReturnType<typeof readTheme>} Theme */
