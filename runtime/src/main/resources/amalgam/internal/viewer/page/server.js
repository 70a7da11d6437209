// All requests to the server, and the shapes of its answers.
import { decoded } from './packing.js';

/**
 * @typedef {{file: string, line: number, source: string}} Line
 * @typedef {Line & {word: string, failed: boolean}} Step
 * @typedef {{message: string, file: ?string, line: ?number, source: ?string, callers: string[]}} Problem
 * @typedef {string | number | boolean} Value
 * @typedef {{value: Value, default: Value, type: string, min?: number, max?: number, step?: number,
 *     choices?: Value[], doc?: string, group?: string, included?: boolean}} Parameter
 * @typedef {{revision: number, title: string, model: number, building: boolean, error: ?Problem, warnings: Problem[],
 *     parameters: Record<string, Parameter>, chosen: Record<string, string>, variants: string[],
 *     variant: ?string, build: number, steps: Step[]}} State
 * @typedef {{id: string, name: string, body: ?string, color: string, colored: boolean, material: ?string,
 *     look: ?number, placement: ?string, members: Member[], role?: string}} Member
 * @typedef {{solid: boolean, faces: string, edges: string, points: string}} PackedBody
 * @typedef {{name: string, kind: string, size: number[], volume: ?number, area: ?number, length: ?number,
 *     elements: string, mass: ?number}} Figures
 * @typedef {{member: string, freedom: string, turns: boolean, origin: number[], direction: number[], value: number,
 *     min: number, max: number, moves: string[]}} Joint
 * @typedef {Record<string, number[]>} Offsets of the bodies in an exploded view, by id
 * @typedef {{members: Member[], bodies: Record<string, PackedBody>, exports: Figures[], joints: Joint[],
 *     explodes: boolean, offsets: ?Offsets, formats: {id: string, purpose: string}[]}} Outline
 * @typedef {{export: string, rule: string, level: 'error' | 'warning', message: string, member: ?string,
 *     at?: number[], triangles: string}} Finding
 * @typedef {{kind: string, type: string, measures: Record<string, string>, area: ?number, lines: Line[],
 *     selector: ?string}} Description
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
 * @param {{member: string, body: ?string, kind: string, index: number, at: number[]}[]} picks
 * @param {?number} step that they are on; null for the model itself
 * @returns {Promise<Inspection>}
 */
export async function inspect(picks, step) {
    return (await request('picks', { picks, step })).json();
}

/**
 * @param {number} step among those of the state
 * @returns {Promise<?{glb: ArrayBuffer, outline: Outline}>} null if there was nothing to see
 */
export async function fetchStep(step) {
    const model = await (await request('step', { step })).json();
    return model && { glb: decoded(model.glb), outline: model.outline };
}

/** @returns {Promise<Finding[]>} */
export async function fetchFindings() {
    return (await request('findings', {})).json();
}

/** @returns {Promise<Offsets>} */
export async function fetchOffsets() {
    return (await request('explosion', {})).json();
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
