// The parts of the panel that describe the whole result.
import {create, element, elementOf, fillList} from "../base/dom.js";
import {counted, figure, stretchText} from "../base/format.js";
import {nameOf} from "../result/names.js";
import {isWithin} from "../result/result.js";

/** @typedef {import("../result/result.js").Result} Result */
/** @typedef {import("../spaces/space.js").Space} Space */

const SPACE_NAMES = {"plane": "", "3d": "in 3-D", "wgs84": "on WGS 84"};
const CONTROLS = {
    slides: "Drag or use the arrow keys to pan.",
    turns: "Drag or use the arrow keys to turn; with Shift or two fingers, to pan.",
    rolls: "Drag or use the arrow keys to turn the globe.",
};

/**
 * @param {Result} result
 * @param {Space} space
 */
function showHeading(result, space) {
    const {input, direction, source, epsilon} = result;
    const file = input.name.slice(input.name.lastIndexOf("/") + 1) || "Spanner";
    const name = input.instance ? `${file}, instance ${input.instance}` : file;
    document.title = `${name} · steiner-span`;
    Object.assign(element("name"), {textContent: name, title: input.name});
    const facts = [
        input.title !== file.split(".")[0] && input.title,
        result.method,
        direction &&
            `${figure(direction.degrees)}° ± ${figure(direction.half_width_degrees, 3)}°`,
        source !== undefined && `from ${nameOf(result, source)}`,
        epsilon !== null && `ε = ${figure(epsilon)}`,
        `${counted(input.points, "point")} ${SPACE_NAMES[space.kind]}`.trim(),
    ].filter(Boolean);
    // A line breaks between facts before it breaks within one.
    element("run").replaceChildren(...facts.flatMap((fact, i) =>
        [i ? " · " : "", create("span", String(fact))]));
}

/**
 * @param {Result} result
 * @param {Space} space
 */
function showStages({stages, stats}, space) {
    element("stages-section").hidden = !stages.length;
    const logs = stages.map(stage => Math.log(stage.weight));
    // The bars start at half the spanning tree's weight, below which no network joins the points.
    const low = Math.log(stats.mst_weight / 2), high = Math.max(...logs);
    fillList("stages", stages.map(stage => [stage.name, space.lengthText(stage.weight)]))
        .forEach((row, i) => row.style.setProperty("--share",
            `${100 * Math.max((logs[i] - low) / (high - low) || 0, 0)}%`));
}

/**
 * @param {Result} result
 * @param {Space} space
 */
export function showFigures(result, space) {
    const {stats, input, epsilon} = result, repeats = input.points - input.distinct;
    const atLeast = stats.stretch.partial ? "≥ " : "";
    if (atLeast) Object.assign(element("worst"), {textContent: "Violating pair", title: ""});
    showHeading(result, space);
    const [greatest] = fillList("figures", [
        ["Greatest stretch", atLeast + stretchText(stats.stretch.max, epsilon)],
        ["Mean stretch", stretchText(stats.stretch.mean, epsilon)],
        ["Weight", space.lengthText(stats.weight)],
        ["Spanning tree's weight", space.lengthText(stats.mst_weight)],
        ["Lightness", figure(stats.lightness)],
        ["Edges", figure(stats.edges)],
        ["Steiner points", figure(stats.steiner_points)],
        ["Greatest degree", figure(stats.max_degree)],
        ...repeats ? [["Repeated points", figure(repeats)]] : [],
    ]);
    greatest.classList.toggle("bad", !isWithin(result, stats.stretch.max || Infinity));
    showStages(result, space);
    element("controls").textContent = `${CONTROLS[space.motion]} Scroll, pinch or press + and − to
        zoom. 0 shows everything, W goes to the worst pair, and Esc clears.`;
    element("version").textContent = `steiner-span ${result.version}`;
}

/** @param {string} json the result, as it stands in the page */
export function offerToSave(json) {
    const link = elementOf("save", HTMLAnchorElement);
    link.addEventListener("click", () => {
        link.href = URL.createObjectURL(new Blob([json.trimStart()], {type: "application/json"}));
        link.download = "spanner.json";
    }, {once: true});
}
