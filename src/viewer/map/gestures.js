// Turns the mouse, fingers and arrow keys into moves of the camera, clicks and hovering.

/**
 * A place on the map, and how near a point must be to be meant.
 * @typedef {{x: number, y: number, reach: number}} Pixel
 */

/** In pixels, for a mouse and for a finger. A press that moves less than the slop is a click. */
const MOUSE = {reach: 12, slop: 4}, FINGER = {reach: 24, slop: 10};
const ARROW_STEP = 60;
/** Pixels of scrolling that double the scale. A touchpad's pinch comes as a finer scroll. */
const WHEEL_DOUBLING = 260, PINCH_DOUBLING = 70;
/** Pixels in each of a wheel event's units: a pixel, a line and a page. */
const WHEEL_UNITS = [1, 33, 400];

/** @type {Record<string, number[] | undefined>} */
const ARROWS = {ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]};

/**
 * @param {HTMLElement} surface
 * @param {import("./camera.js").Camera} camera
 * @param {{click: (pixel: Pixel) => void, hover: (pixel: Pixel | null) => void}} listener
 */
export function followPointers(surface, camera, listener) {
    /** @type {Map<number, Pixel>} Where each pressed pointer last moved the view. */
    const pressed = new Map();
    let dragging = false;

    /** @param {MouseEvent} event */
    const device = event =>
        event instanceof PointerEvent && event.pointerType === "touch" ? FINGER : MOUSE;
    /** @param {MouseEvent} event */
    function pixelOf(event) {
        const {left, top} = surface.getBoundingClientRect();
        return {x: event.clientX - left, y: event.clientY - top, reach: device(event).reach};
    }

    surface.addEventListener("pointerdown", event => {
        if (event.button > 1) return;
        surface.setPointerCapture(event.pointerId);
        pressed.set(event.pointerId, pixelOf(event));
        dragging = pressed.size > 1 || event.button === 1;
    });
    surface.addEventListener("pointermove", event => {
        const now = pixelOf(event), before = pressed.get(event.pointerId);
        if (!before) {
            listener.hover(now);
            return;
        }
        const dx = now.x - before.x, dy = now.y - before.y;
        if (!dragging && Math.hypot(dx, dy) < device(event).slop) return;
        dragging = true;
        listener.hover(null);
        const other = [...pressed.values()].find(pixel => pixel !== before);
        pressed.set(event.pointerId, now);
        if (other) {
            /** @param {Pixel} pixel */
            const spread = pixel => Math.max(Math.hypot(pixel.x - other.x, pixel.y - other.y), 1);
            camera.pan(dx / 2, dy / 2);
            camera.zoom(spread(now) / spread(before), (now.x + other.x) / 2, (now.y + other.y) / 2);
        } else if (event.shiftKey || event.buttons === 4) {
            camera.pan(dx, dy);
        } else {
            camera.drag(dx, dy);
        }
    });
    surface.addEventListener("pointerup", event => {
        if (pressed.delete(event.pointerId) && !dragging) listener.click(pixelOf(event));
    });
    surface.addEventListener("pointercancel", event => pressed.delete(event.pointerId));
    surface.addEventListener("pointerleave", () => listener.hover(null));
    surface.addEventListener("wheel", event => {
        event.preventDefault();
        const {x, y} = pixelOf(event), pixels = event.deltaY * WHEEL_UNITS[event.deltaMode];
        const doublings = -pixels / (event.ctrlKey ? PINCH_DOUBLING : WHEEL_DOUBLING);
        camera.zoom(2 ** Math.max(Math.min(doublings, 1), -1), x, y);
    }, {passive: false});
}

/**
 * An arrow key does what a drag does. Any other key presses the button that it stands for.
 * @param {import("./camera.js").Camera} camera
 * @param {Record<string, HTMLElement | undefined>} buttons by key
 */
export function followKeys(camera, buttons) {
    addEventListener("keydown", event => {
        const typing = event.target instanceof HTMLInputElement && event.target.type === "text";
        if (typing || event.ctrlKey || event.metaKey || event.altKey) return;
        const arrow = ARROWS[event.key], button = buttons[event.key.toLowerCase()];
        const move = event.shiftKey ? "pan" : "drag";
        if (arrow) camera[move](ARROW_STEP * arrow[0], ARROW_STEP * arrow[1]);
        else if (button) button.click();
        else return;
        event.preventDefault();
    });
}
