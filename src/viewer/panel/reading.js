// The part of the panel that follows the choice: its two fields, and the figures below them.
import {element, elementOf, fillList} from "../base/dom.js";
import {counted, figure, stretchText} from "../base/format.js";
import {Directory, nameOf} from "../result/names.js";
import {inScope, isWithin} from "../result/result.js";

/** @typedef {import("../result/choice.js").Choice} Choice */
/** @typedef {import("../result/choice.js").Pair} Pair */
/** @typedef {NonNullable<ReturnType<Choice["survey"]>>} Survey */

const MOST_SUGGESTIONS = 12;

const endFields = () => ["from", "to"].map(id => elementOf(id, HTMLInputElement));

/**
 * @param {import("../result/result.js").Result} result
 * @param {Pair} pair
 */
function verdictOn(result, pair) {
    const {epsilon} = result, covered = inScope(result, pair.from, pair.to);
    if (pair.length === Infinity) return {textContent: "no path", className: covered ? "bad" : ""};
    if (epsilon === null) return {textContent: "stretch", className: ""};
    const limit = figure(1 + epsilon, 15);
    if (isWithin(result, pair.stretch))
        return {textContent: `stretch, within ${limit}`, className: "good"};
    return {textContent: `stretch, above ${limit}`, className: covered ? "bad" : ""};
}

/**
 * @param {Choice} choice
 * @param {Pair} pair
 */
function showPair({result, space}, pair) {
    element("stretch").textContent = stretchText(pair.stretch, result.epsilon);
    Object.assign(element("verdict"), verdictOn(result, pair));
    const steiner = pair.path.filter(v => v >= result.input.points).length;
    fillList("details", [
        ["Distance", space.lengthText(pair.distance, 7)],
        ...pair.path.length ? [
            ["Shortest path", space.lengthText(pair.length, 7)],
            ["Made of", counted(pair.path.length - 1, "edge") +
                (steiner ? `, ${counted(steiner, "Steiner point")}` : "")],
        ] : [],
    ]);
    if (!inScope(result, pair.from, pair.to))
        return "This network was not built to serve this pair.";
    return pair.distance ? "" : "The two points are in one place.";
}

/**
 * @param {Choice} choice
 * @param {Survey} survey
 */
function showSurvey({result}, {stretches, top, worst, mean, reached, unreached}) {
    element("ramp-top").textContent = figure(top, 7);
    fillList("details", [
        ...reached ? [
            [`Greatest, to ${nameOf(result, worst)}`,
                stretchText(stretches[worst], result.epsilon)],
            ["Mean", stretchText(mean, result.epsilon)],
        ] : [],
        ...unreached ? [["No path (hollow)", counted(unreached, "point")]] : [],
    ]);
    return reached + unreached ? "Choose a second point to see its path."
        : "There is no other point.";
}

/**
 * @param {Choice} choice
 * @param {Survey | null} survey
 */
export function showReading(choice, survey) {
    const points = choice.points();
    endFields().forEach((field, end) => {
        field.value = end < points.length ? nameOf(choice.result, points[end]) : "";
        field.removeAttribute("aria-invalid");
    });
    element("headline").hidden = !choice.pair;
    element("legend").hidden = !survey || !survey.reached;
    elementOf("clear", HTMLButtonElement).disabled = !points.length;
    fillList("details", []);
    element("hint").textContent = choice.pair ? showPair(choice, choice.pair)
        : survey ? showSurvey(choice, survey)
        : "Choose a point to colour the others by their stretch from it, " +
            "and a second to see their path.";
}

/**
 * Lets the user choose points by typing: in the fields, or as #from=A&to=B in the address.
 * @param {Choice} choice
 * @param {() => void} onChosen
 */
export function followFields(choice, onChosen) {
    const {result} = choice, directory = new Directory(result);
    /**
     * Follows what a field says, and returns whether it could.
     * @param {number} end
     */
    function enter(end) {
        const field = endFields()[end], found = directory.matches(field.value).slice(0, 1);
        if (!found.length && field.value.trim()) {
            field.setAttribute("aria-invalid", "true");
            element("hint").textContent = `No point is called “${field.value}”.`;
            return false;
        }
        const points = choice.points();
        points.splice(end, 1, ...found);
        choice.set(points);
        onChosen();
        return true;
    }
    endFields().forEach((field, end) => {
        field.placeholder = result.labels ? "name or #index" : "#index";
        field.addEventListener("focus", () => field.select());
        field.addEventListener("input", () => {
            const points = result.labels ? directory.matches(field.value) : [];
            element("suggestions").replaceChildren(...points.slice(0, MOST_SUGGESTIONS)
                .map(point => new Option("", `${nameOf(result, point)} #${point}`)));
        });
        field.addEventListener("change", () => enter(end));
    });
    function followAddress() {
        const asked = new URLSearchParams(location.hash.slice(1));
        if (!asked.has("from")) return;
        choice.set([]);
        endFields().every((field, end) => {
            field.value = asked.get(field.id) || "";
            return enter(end);
        });
    }
    addEventListener("hashchange", followAddress);
    followAddress();
}
