// The ways in which the view moves.
import {anglesOf, boxAround, clamp, DEGREE, minus, moved, norm} from "../base/vector.js";
import {EQUATORIAL_RADIUS} from "../spaces/geodesic.js";
import {onGlobe, upwards} from "../spaces/globe.js";
import {View} from "../spaces/view.js";

/** @typedef {import("../base/vector.js").Vector} Vector */

/** Times the first view's scale. Past the greater, doubles no longer hold a position still. */
const LEAST_ZOOM = 0.2, MOST_ZOOM = 1e12;
/** Pixels to a metre. A place is not known to better than a micrometre. */
const MOST_EARTH_SCALE = 1e6;
/** The share of the map that the whole network takes, and that a pair does. */
const WHOLE_SHARE = 0.9, PART_SHARE = 0.7;
/** Pixels at the foot of the map for the buttons and the scale bar. Framing keeps them free. */
const FOOT = 50;
const FLIGHT_MILLISECONDS = 450;
/** A drag across the map turns a 3-D network by this angle. */
const TURN_ACROSS = Math.PI;

export class Camera {
    /**
     * @param {import("../spaces/space.js").Space} space
     * @param {{width: number, height: number}} size
     * @param {() => void} onChange
     */
    constructor(space, size, onChange) {
        this.space = space;
        this.onChange = onChange;
        const [yaw, pitch] = space.angles, opaque = space.kind === "wgs84";
        // This scale stays only if the points coincide: a unit, or a kilometre, to 100 pixels.
        this.view = new View({...size, target: space.positions[0], yaw, pitch, opaque,
            scale: opaque ? 0.1 : 100});
        this.view = this.home = this.whole(this.view);
        /** @type {{from: View, to: View, start: number} | null} */
        this.flight = null;
    }

    /**
     * The view from the same direction in which the positions fill a share of the map.
     * @param {View} view
     * @param {Vector[]} positions
     * @param {number} share
     */
    framing(view, positions, share) {
        const {low, high} = boxAround(positions.map(position => view.local(position)));
        const size = minus(high, low), middle = moved(low, size, 0.5);
        const height = clamp(view.height - 2 * FOOT, view.height / 2, share * view.height);
        const scale = Math.min(share * view.width / size[0], height / size[1]);
        const target = [view.right, view.up, view.toward]
            .reduce((sum, axis, i) => moved(sum, axis, middle[i]), view.target);
        const most = view.opaque ? MOST_EARTH_SCALE : Number.MAX_VALUE;
        return view.with({target, scale: scale <= most ? scale : view.scale});
    }

    /**
     * The first view, for a map of this view's size.
     * @param {View} view
     * @returns {View}
     */
    whole(view) {
        const {angles: [yaw, pitch], positions, motion} = this.space;
        const level = view.with({yaw, pitch});
        if (motion === "slides") return this.framing(level, positions, WHOLE_SHARE);
        if (motion === "turns")
            return this.framing(level, this.space.grid(level).lines().flat(), WHOLE_SHARE);
        const scale = WHOLE_SHARE * Math.min(view.width, view.height) / (2 * EQUATORIAL_RADIUS);
        return this.seated(level.with({scale}));
    }

    /**
     * A globe that rolls is looked at from straight above its target.
     * @param {View} view
     */
    seated(view) {
        if (this.space.motion !== "rolls") return view;
        return view.with({target: onGlobe([view.yaw / DEGREE, view.pitch / DEGREE])});
    }

    /** @param {number} scale */
    allowed(scale) {
        return clamp(scale, LEAST_ZOOM * this.home.scale,
            this.view.opaque ? MOST_EARTH_SCALE : MOST_ZOOM * this.home.scale);
    }

    /** @param {View} view */
    jump(view) {
        this.view = this.seated(view);
        this.flight = null;
        this.onChange();
    }

    /** @param {{width: number, height: number}} size */
    resize(size) {
        const before = this.home, view = this.flight ? this.flight.to : this.view;
        this.home = this.whole(before.with(size));
        this.jump(view.with({...size, scale: view.scale * this.home.scale / before.scale}));
    }

    /**
     * Moves the network by so many pixels.
     * @param {number} dx
     * @param {number} dy
     */
    pan(dx, dy) {
        const {view} = this;
        if (this.space.motion !== "rolls") {
            const target = view.positionAt(view.width / 2 - dx, view.height / 2 - dy);
            this.jump(view.with({target}));
            return;
        }
        // North stays up, so a drag beside a pole would spin the globe wildly without the floor.
        const radius = view.scale * EQUATORIAL_RADIUS;
        const parallel = Math.max(radius * Math.cos(view.pitch), Math.min(radius, view.height) / 2);
        this.turnBy(-dx / parallel, dy / radius);
    }

    /**
     * @param {number} yaw
     * @param {number} pitch
     */
    turnBy(yaw, pitch) {
        const {view} = this;
        this.jump(view.with({yaw: view.yaw + yaw,
            pitch: clamp(view.pitch + pitch, -Math.PI / 2, Math.PI / 2)}));
    }

    /**
     * What a plain drag does: it turns a 3-D network, and pans any other.
     * @param {number} dx
     * @param {number} dy
     */
    drag(dx, dy) {
        const rate = TURN_ACROSS / Math.min(this.view.width, this.view.height);
        if (this.space.motion === "turns") this.turnBy(-dx * rate, dy * rate);
        else this.pan(dx, dy);
    }

    /**
     * Magnifies about a pixel.
     * @param {number} factor
     */
    zoom(factor, x = this.view.width / 2, y = this.view.height / 2) {
        const {view} = this, scale = this.allowed(view.scale * factor);
        const gain = scale / view.scale - 1;
        this.view = view.with({scale});
        this.pan((view.width / 2 - x) * gain, (view.height / 2 - y) * gain);
    }

    /**
     * Flies to where the positions are in the middle and fill the map.
     * @param {Vector[]} positions
     */
    frame(positions) {
        let {view} = this;
        if (this.space.motion === "rolls") {
            const sum = positions.map(upwards).reduce((a, b) => moved(a, b, 1));
            const [yaw, pitch] = anglesOf(sum);
            if (norm(sum)) view = view.with({yaw, pitch});
        }
        view = this.framing(view, positions, PART_SHARE);
        const least = this.space.motion === "rolls" ? this.home.scale : 0;
        this.fly(view.with({scale: this.allowed(Math.max(view.scale, least))}));
    }

    /** @param {View} to */
    fly(to) {
        if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
            this.jump(to);
            return;
        }
        this.flight = {from: this.view, to: this.seated(to), start: performance.now()};
        this.onChange();
    }

    /** Brings a flight up to the present. */
    advance() {
        if (!this.flight) return;
        const {from, to, start} = this.flight;
        const time = (performance.now() - start) / FLIGHT_MILLISECONDS;
        if (time >= 1) {
            this.view = to;
            this.flight = null;
            return;
        }
        const eased = time * time * (3 - 2 * time), ratio = to.scale / from.scale;
        // The way goes with the width of the view, so that the goal never leaves the map.
        const way = Math.abs(ratio - 1) < 1e-6 ? eased : (1 - ratio ** -eased) / (1 - 1 / ratio);
        const turn = to.yaw - from.yaw;
        const shortTurn = turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
        this.view = this.seated(to.with({
            target: moved(from.target, minus(to.target, from.target), way),
            yaw: from.yaw + shortTurn * way,
            pitch: from.pitch + (to.pitch - from.pitch) * way,
            scale: from.scale * ratio ** eased,
        }));
    }
}
