// All requests to the server, and the shapes of its answers.

/**
 * @typedef {{message: string, file: ?string, line: ?number, source: ?string, callers: string[]}} Problem
 * @typedef {string | number | boolean} Value
 * @typedef {{value: Value, default: Value, type: string, min?: number, max?: number, step?: number,
 *     choices?: Value[], doc?: string, group?: string, included?: boolean}} Parameter
 * @typedef {{revision: number, title: string, model: number, building: boolean, error: ?Problem, warnings: Problem[],
 *     parameters: Record<string, Parameter>, chosen: Record<string, string>, variants: string[],
 *     variant: ?string}} State
 * @typedef {{id: string, name: string, body: ?string, color: string, colored: boolean, material: ?string,
 *     members: Member[]}} Member
 * @typedef {{solid: boolean, faces: string, edges: string, points: string}} PackedBody
 * @typedef {{members: Member[], bodies: Record<string, PackedBody>, summaries: string[],
 *     formats: {id: string, purpose: string}[]}} Outline
 * @typedef {{kind: string, type: string, measures: Record<string, string>, selector: ?string}} Description
 * @typedef {{picks: Description[], between: ?{measures: Record<string, string>, ends: number[]}}} Inspection
 */

const RETRY_MILLISECONDS = 1000;

/**
 * Tells of each new state for ever; null stands for a server that does not answer.
 * @param {(state: ?State) => void} listener
 */
export async function follow(listener) {
    let revision = 0;
    for (;;) {
        /** @type {?State} */
        const state = await request(`state?after=${revision}`)
            .then((response) => response.json())
            .catch(() => null);
        listener(state);
        revision = state?.revision ?? 0;
        if (!state) {
            await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
        }
    }
}

/** @returns {Promise<{number: number, glb: ArrayBuffer, outline: Outline}>} the newest model */
export async function fetchModel() {
    for (;;) {
        const [glb, outline] = await Promise.all([request('model.glb'), request('model.json')]);
        const tag = String(glb.headers.get('ETag'));
        if (tag === outline.headers.get('ETag')) {
            return { number: Number(JSON.parse(tag)), glb: await glb.arrayBuffer(), outline: await outline.json() };
        }
        await Promise.all([glb.body?.cancel(), outline.body?.cancel()]);
    }
}

/**
 * @param {Record<string, string>} values in place of all that were chosen before
 * @returns {Promise<State>}
 */
export async function choose(values) {
    return (await request('parameters', values)).json();
}

/**
 * @param {?string} name null for none
 * @returns {Promise<State>}
 */
export async function chooseVariant(name) {
    return (await request('variant', { name })).json();
}

/**
 * @param {{member: string, body: ?string, kind: string, index: number}[]} picks
 * @returns {Promise<Inspection>}
 */
export async function inspect(picks) {
    return (await request('picks', { picks })).json();
}

/**
 * @param {string} format
 * @param {string[]} members none for everything
 */
export async function fetchFile(format, members) {
    const response = await request('download', { format, members });
    const name = decodeURIComponent(String(response.headers.get('Content-Disposition')).replace(/.*''/, ''));
    return new File([await response.blob()], name);
}

/**
 * Throws an error whose message is meant for the user.
 * @param {string} path
 * @param {object} [body]
 */
async function request(path, body) {
    const options = body && {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(body),
    };
    const response = await fetch(path, options).catch(() => {
        throw new Error('the server does not answer');
    });
    if (!response.ok) {
        throw new Error((await response.json()).message);
    }
    return response;
}
