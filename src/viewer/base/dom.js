// Access to the page. Text goes in only as text, never as markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function elementOf(id, type) {
    const found = document.getElementById(id);
    if (!(found instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
    return found;
}

/** @param {string} id */
export function element(id) {
    return elementOf(id, HTMLElement);
}

/**
 * @param {string} tag
 * @param {(string | Node)[]} children
 */
export function create(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
}

/**
 * Fills a description list with terms and their values, and returns its rows.
 * @param {string} id
 * @param {string[][]} rows
 */
export function fillList(id, rows) {
    const made = rows.map(([term, value]) =>
        create("div", create("dt", term), create("dd", value)));
    element(id).replaceChildren(...made);
    return made;
}
