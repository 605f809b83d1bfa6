// Reads the result, and joins the parts of the viewer.
import {element, elementOf} from "./base/dom.js";
import {Camera} from "./map/camera.js";
import {followKeys, followPointers} from "./map/gestures.js";
import {showTooltip, vertexNear} from "./map/hover.js";
import {course, drawOverlay} from "./map/overlay.js";
import {Painter} from "./map/painter.js";
import {Picture} from "./map/picture.js";
import {readTheme} from "./map/theme.js";
import {offerToSave, showFigures} from "./panel/figures.js";
import {followFields, showReading} from "./panel/reading.js";
import {Choice} from "./result/choice.js";
import {earthSpace} from "./spaces/earth.js";
import {euclideanSpace} from "./spaces/space.js";

/** @typedef {import("./map/gestures.js").Pixel} Pixel */

const ZOOM_STEP = 1.6;

function mapSize() {
    const {clientWidth, clientHeight} = element("map");
    return {width: Math.max(clientWidth, 1), height: Math.max(clientHeight, 1)};
}

class Viewer {
    /** @param {import("./result/result.js").Result} result */
    constructor(result) {
        this.result = result;
        this.space = result.space === "wgs84" ? earthSpace(result.vertices)
            : euclideanSpace(result.vertices, result.space || "plane");
        this.painter = new Painter(new Picture(result, this.space));
        this.camera = new Camera(this.space, mapSize(), () => this.refresh());
        this.choice = new Choice(result, this.space, () => this.restyle());
        /** @type {import("./map/picture.js").Look} */
        this.look = {theme: readTheme(), layers: {}, shading: null, subdued: false};
        /** @type {Pixel | null} */
        this.pointer = null;
        this.frameIsDue = false;
    }

    /** Asks for a frame. */
    refresh() {
        if (this.frameIsDue) return;
        this.frameIsDue = true;
        element("map").setAttribute("aria-busy", "true");
        requestAnimationFrame(() => {
            this.frameIsDue = false;
            this.camera.advance();
            const {view, flight} = this.camera, hovered = this.hovered();
            const final = this.painter.paint(view, this.look);
            drawOverlay(view, this.look, this.choice, hovered);
            showTooltip(view, this.choice, hovered);
            if (!final || flight) this.refresh();
            else element("map").setAttribute("aria-busy", "false");
        });
    }

    /** Follows a change of the choice, the layers or the colours. */
    restyle() {
        const survey = this.choice.survey();
        const layers = [...element("layers").querySelectorAll("input")]
            .map(box => [box.id.replace("show-", ""), box.checked]);
        this.look = {
            theme: readTheme(),
            layers: Object.fromEntries(layers),
            shading: survey,
            subdued: Boolean(this.choice.tree),
        };
        showReading(this.choice, survey);
        this.refresh();
    }

    /** @param {Pixel} pixel */
    pointAt(pixel) {
        if (!this.look.layers.points) return null;
        const {camera, space, result} = this;
        return vertexNear(camera.view, space.positions, pixel, 0, result.input.points);
    }

    /** The vertex under the pointer. An input point goes before a Steiner point. */
    hovered() {
        const {pointer, space: {positions}} = this;
        if (!pointer) return null;
        const point = this.pointAt(pointer);
        if (point !== null || !this.look.layers.steiner) return point;
        return vertexNear(this.camera.view, positions, {...pointer, reach: pointer.reach / 2},
            this.result.input.points, positions.length);
    }

    /** Flies to the chosen point, or to the pair with its path and ellipse. */
    goToChoice() {
        const {choice, camera, space} = this, {pair} = choice;
        const ends = choice.points().map(v => space.positions[v]);
        if (!ends.length) return;
        const rest = pair ? [...course(space, pair.path), ...pair.ellipse(camera.view)] : [];
        camera.frame([...ends, ...rest]);
    }

    followMap() {
        const {camera, choice} = this;
        followPointers(element("surface"), camera, {
            click: pixel => choice.click(this.pointAt(pixel)),
            hover: pixel => {
                this.pointer = pixel;
                this.refresh();
            },
        });
        followKeys(camera, {"+": element("zoom-in"), "=": element("zoom-in"),
            "-": element("zoom-out"), "0": element("fit"), "w": element("worst"),
            "escape": element("clear")});
        element("zoom-in").addEventListener("click", () => camera.zoom(ZOOM_STEP));
        element("zoom-out").addEventListener("click", () => camera.zoom(1 / ZOOM_STEP));
        element("fit").addEventListener("click", () => camera.fly(camera.home));
        addEventListener("resize", () => camera.resize(mapSize()));
        matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.restyle());
    }

    followPanel() {
        const {result, space, choice, camera} = this, worst = result.stats.stretch.pair;
        followFields(choice, () => {
            if (!choice.points().every(v => camera.view.shows(space.positions[v])))
                this.goToChoice();
        });
        elementOf("worst", HTMLButtonElement).disabled = !worst;
        element("worst").addEventListener("click", () => {
            choice.set(worst || []);
            this.goToChoice();
        });
        element("clear").addEventListener("click", () => choice.set([]));
        element("layers").addEventListener("change", () => this.restyle());
        const exists = {steiner: result.stats.steiner_points > 0, names: Boolean(result.labels),
            grid: space.kind !== "plane"};
        for (const [layer, there] of Object.entries(exists))
            Object.assign(element(`show-${layer}`).parentElement || {}, {hidden: !there});
    }
}

function openViewer() {
    const json = element("result").textContent || "", viewer = new Viewer(JSON.parse(json));
    showFigures(viewer.result, viewer.space);
    offerToSave(json);
    viewer.restyle();
    viewer.followMap();
    viewer.followPanel();
}

openViewer();
