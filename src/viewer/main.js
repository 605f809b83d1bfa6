// Reads the result, and joins the parts of the viewer.
import {Camera} from "./camera.js";
import {Choice} from "./choice.js";
import {element, elementOf} from "./dom.js";
import {earthSpace} from "./earth.js";
import {offerToSave, showFigures} from "./figures.js";
import {followKeys, followPointers} from "./gestures.js";
import {showTooltip, vertexNear} from "./hover.js";
import {course, drawOverlay} from "./overlay.js";
import {Painter} from "./painter.js";
import {Picture} from "./picture.js";
import {followFields, showReading} from "./reading.js";
import {euclideanSpace} from "./space.js";
import {readTheme} from "./theme.js";

/** @typedef {import("./gestures.js").Pixel} Pixel */

const ZOOM_STEP = 1.6;

function mapSize() {
    const {clientWidth, clientHeight} = element("map");
    return {width: Math.max(clientWidth, 1), height: Math.max(clientHeight, 1)};
}

class Viewer {
    /** @param {import("./result.js").Result} result */
    constructor(result) {
        this.result = result;
        this.space = result.space === "wgs84" ? earthSpace(result.vertices)
            : euclideanSpace(result.vertices, result.space || "plane");
        this.painter = new Painter(new Picture(result, this.space));
        this.camera = new Camera(this.space, mapSize(), () => this.refresh());
        this.choice = new Choice(result, this.space, () => this.restyle());
        /** @type {import("./picture.js").Look} */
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
        const boxes = [...element("layers").querySelectorAll("input")], survey = this.choice.survey();
        this.look = {
            theme: readTheme(),
            layers: Object.fromEntries(boxes.map(box => [box.id.replace("show-", ""), box.checked])),
            shading: survey,
            subdued: Boolean(this.choice.tree),
        };
        showReading(this.choice, survey);
        this.refresh();
    }

    /** @param {Pixel} pixel */
    pointAt(pixel) {
        if (!this.look.layers.points) return null;
        return vertexNear(this.camera.view, this.space.positions, pixel, 0, this.result.input.points);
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
        camera.frame(pair ? [...ends, ...course(space, pair.path), ...pair.ellipse(camera.view)] : ends);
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
        followKeys(camera, {"+": element("zoom-in"), "=": element("zoom-in"), "-": element("zoom-out"),
            "0": element("fit"), "w": element("worst"), "escape": element("clear")});
        element("zoom-in").addEventListener("click", () => camera.zoom(ZOOM_STEP));
        element("zoom-out").addEventListener("click", () => camera.zoom(1 / ZOOM_STEP));
        element("fit").addEventListener("click", () => camera.fly(camera.home));
        addEventListener("resize", () => camera.resize(mapSize()));
        matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.restyle());
    }

    followPanel() {
        const {result, space, choice, camera} = this, worst = result.stats.stretch.pair;
        followFields(choice, () => {
            if (!choice.points().every(v => camera.view.shows(space.positions[v]))) this.goToChoice();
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
    viewer.followMap();
    viewer.followPanel();
    viewer.restyle();
}

openViewer();
