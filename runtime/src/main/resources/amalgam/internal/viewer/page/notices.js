// What the page says: the status, errors and warnings above the model, and passing messages.
import { byId, element } from './dom.js';

/** @import { Line, Problem, State } from './server.js' */

const TOAST_MILLISECONDS = 2000;
const READING_MILLISECONDS_A_LETTER = 40;

/** @type {Map<string, HTMLElement>} */
const notices = new Map();
let toastTimer = 0;

/** @param {?State} state null if the server has gone */
export function showState(state) {
    const status = !state ? 'Offline' : state.building ? 'Building' : state.error ? 'Error' : 'Live';
    byId('status').textContent = byId('status').dataset.state = status;
    showFault('The server has gone', state ? null : 'Start Amalgam again. With the same --port, this page carries on.');
    if (!state) {
        return;
    }
    byId('title').textContent = state.title;
    document.title = `${state.title} · Amalgam`;
    put('error', state.error && errorNotice(state.error, state.model > 0));
    put('warnings', state.warnings.length > 0 ? warningNotice(state.warnings) : null);
}

/**
 * A fault of the page or of its surroundings.
 * @param {string} heading
 * @param {?string} message null when it is over
 */
export function showFault(heading, message) {
    put(heading, message === null ? null : card(element('b', {}, heading), element('p', {}, message)));
}

/** @param {?string} text what stands in place of a model; null if there is one */
export function showPlaceholder(text) {
    byId('placeholder').textContent = text;
    byId('placeholder').hidden = text === null;
}

/**
 * @param {string} text
 * @param {boolean} stays until the next one
 */
export function toast(text, stays = false) {
    Object.assign(byId('toast'), { textContent: text, hidden: false });
    clearTimeout(toastTimer);
    if (!stays) {
        const time = TOAST_MILLISECONDS + READING_MILLISECONDS_A_LETTER * text.length;
        toastTimer = setTimeout(() => (byId('toast').hidden = true), time);
    }
}

/** @param {string} text */
export function copy(text) {
    navigator.clipboard.writeText(text).then(
        () => toast(`Copied ${text}`),
        () => prompt('The browser refuses the clipboard. Copy this:', text),
    );
}

/** @param {Line} line of a script */
export function quotation({ file, line, source }) {
    return element(
        'div',
        { className: 'quotation' },
        element('code', {}, source),
        element('small', {}, `${file}:${line}`),
    );
}

/** @param {unknown} thrown */
export function messageOf(thrown) {
    return thrown instanceof Error ? thrown.message : String(thrown);
}

/**
 * @param {string} key
 * @param {?HTMLElement} notice
 */
function put(key, notice) {
    // An unchanged notice is left alone, so that it keeps its selection and stays unfolded.
    if (notice?.textContent === notices.get(key)?.textContent) {
        return;
    }
    notices.get(key)?.remove();
    notices.delete(key);
    if (notice) {
        notices.set(key, notice);
        byId('notices').append(notice);
    }
}

/**
 * @param {Problem} problem
 * @param {boolean} hasModel
 */
function errorNotice(problem, hasModel) {
    const notice = card(element('b', {}, `Error${place(problem, ' in ')}`), element('p', {}, problem.message));
    if (problem.source) {
        notice.append(element('pre', {}, element('span', {}, String(problem.line)), problem.source.trim()));
    }
    notice.append(...problem.callers.map((caller) => element('small', {}, `Called from ${caller}`)));
    if (hasModel) {
        notice.append(element('small', { className: 'last-good' }, 'Below is the last model that worked.'));
    }
    return notice;
}

/** @param {Problem[]} warnings */
function warningNotice(warnings) {
    const heading = warnings.length === 1 ? 'Warning' : `${warnings.length} warnings`;
    const lines = warnings.map((warning) => element('p', {}, warning.message + place(warning, ' — ')));
    const notice = card(element('details', { open: warnings.length === 1 }, element('summary', {}, heading), ...lines));
    notice.classList.add('warning');
    return notice;
}

/**
 * @param {Problem} problem
 * @param {string} lead
 */
function place({ file, line }, lead) {
    return file === null ? '' : lead + file + (line === null ? '' : `, line ${line}`);
}

/** @param {Node[]} children */
function card(...children) {
    return element('div', { className: 'card notice' }, ...children);
}
