// Light or dark: as the system has it, until the user chooses.
import { byId } from './dom.js';

const LIGHT = {
    ground: '#eef1f5',
    fine: '#e0e4eb',
    bold: '#c9cfd9',
    text: '#7a8494',
    edge: '#1b2028',
    curve: '#2167dd',
};
const DARK = {
    ground: '#15181d',
    fine: '#20242b',
    bold: '#323843',
    text: '#7f8999',
    edge: '#0b0d10',
    curve: '#6aa5ff',
};

/** @typedef {typeof LIGHT} Palette the colours in the canvas */

export const AXIS_COLORS = ['#e0524d', '#3fa55b', '#3d7ff0'];
export const PICK_COLORS = ['#2f7dff', '#e935b4'];
export const LEVEL_COLORS = { error: '#f01e1e', warning: '#ffa200' };

const system = matchMedia('(prefers-color-scheme: dark)');
const changes = new EventTarget();

export function palette() {
    const chosen = document.documentElement.dataset.theme;
    return (chosen ? chosen === 'dark' : system.matches) ? DARK : LIGHT;
}

/** @param {() => void} listener */
export function onThemeChange(listener) {
    changes.addEventListener('change', listener);
    system.addEventListener('change', listener);
}

export function offerThemes() {
    byId('theme').onclick = () => {
        document.documentElement.dataset.theme = palette() === DARK ? 'light' : 'dark';
        changes.dispatchEvent(new Event('change'));
    };
}
