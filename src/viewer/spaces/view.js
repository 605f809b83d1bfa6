// A parallel projection from positions to pixels.
import {cross, dot, heading, minus, moved} from "../base/vector.js";
import {upwards} from "./globe.js";

/** @typedef {import("../base/vector.js").Vector} Vector */

/**
 * @typedef {object} Pose
 * @property {Vector} target the position in the middle of the map
 * @property {number} yaw the longitude of the direction to the eye
 * @property {number} pitch its latitude
 * @property {number} scale pixels to a unit of length
 * @property {number} width of the map, in CSS pixels
 * @property {number} height
 * @property {boolean} opaque whether a globe hides its far side
 */

/** It never changes, so a drawing can keep the view that it was made for. */
export class View {
    /** @param {Pose} pose */
    constructor(pose) {
        this.target = pose.target;
        this.yaw = pose.yaw;
        this.pitch = pose.pitch;
        this.scale = pose.scale;
        this.width = pose.width;
        this.height = pose.height;
        this.opaque = pose.opaque;
        this.toward = heading(pose.yaw, pose.pitch);
        this.right = heading(pose.yaw + Math.PI / 2, 0);
        this.up = cross(this.toward, this.right);
        this.nearSide = pose.opaque ? upwards(this.toward) : [0, 0, 0];
    }

    /** @param {Partial<Pose>} changes */
    with(changes) {
        return new View({...this, ...changes});
    }

    /**
     * The offset of a position from the target, along a direction, in pixels.
     * @param {Vector} p
     * @param {Vector} axis
     */
    along(p, axis) {
        const t = this.target;
        return this.scale *
            ((p[0] - t[0]) * axis[0] + (p[1] - t[1]) * axis[1] + (p[2] - t[2]) * axis[2]);
    }

    /** @param {Vector} position */
    x(position) {
        return this.width / 2 + this.along(position, this.right);
    }

    /** @param {Vector} position */
    y(position) {
        return this.height / 2 - this.along(position, this.up);
    }

    /** @param {Vector} position */
    hides(position) {
        return dot(position, this.nearSide) < 0;
    }

    /**
     * Whether a position can be seen, at least `margin` pixels inside the map.
     * @param {Vector} position
     */
    shows(position, margin = 0) {
        return Math.abs(this.along(position, this.right)) <= this.width / 2 - margin &&
            Math.abs(this.along(position, this.up)) <= this.height / 2 - margin &&
            !this.hides(position);
    }

    /**
     * What is seen at a pixel, at the depth of the target.
     * @param {number} x
     * @param {number} y
     */
    positionAt(x, y) {
        return moved(moved(this.target, this.right, (x - this.width / 2) / this.scale),
            this.up, (this.height / 2 - y) / this.scale);
    }

    /**
     * A position in the view's own axes, from the target: right, up and towards the eye.
     * @param {Vector} position
     */
    local(position) {
        const offset = minus(position, this.target);
        return [dot(offset, this.right), dot(offset, this.up), dot(offset, this.toward)];
    }

    /**
     * Whether the other view's picture is this one's, moved and magnified.
     * @param {View} other
     */
    isParallelTo(other) {
        return this.yaw === other.yaw && this.pitch === other.pitch;
    }
}
