// Makes and finds elements. Strings always become text, never markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return /** @type {HTMLElementTagNameMap[K]} */ (made);
}

/** @param {string} id */
export function byId(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function inputById(id) {
    return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {string} id of a button */
export function isPressed(id) {
    return byId(id).ariaPressed === 'true';
}

/**
 * @param {string} icon its id in icons.svg, and a class of the button
 * @param {string} title
 * @param {() => void} onclick
 */
export function iconButton(icon, title, onclick) {
    const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    svg.appendChild(document.createElementNS(svg.namespaceURI, 'use')).setAttribute('href', `icons.svg#${icon}`);
    return element('button', { className: `icon ${icon}`, title, onclick }, svg);
}

/** @param {string} color */
export function swatch(color) {
    const made = element('i');
    made.style.background = color;
    return made;
}

/**
 * Acts on a key that is pressed alone, unless it is being typed into a field.
 * @param {string} key
 * @param {() => void} action
 */
export function onKey(key, action) {
    addEventListener('keydown', (event) => {
        const typing = event.target instanceof Element && event.target.matches('[type=text], [type=number], select');
        if (event.key === key && !(typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey)) {
            action();
        }
    });
}
