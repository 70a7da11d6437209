// The sliders for joints and for the exploded view. They move bodies in the picture only.
import { Matrix4, Vector3 } from 'three';
import { control } from './controls.js';
import { byId, inputById, isPressed } from './dom.js';
import { messageOf, toast } from './notices.js';

/** @import { Control } from './controls.js' */
/** @import { Joint, Offsets, Outline } from './server.js' */
/** @import { Viewport } from './viewport.js' */

/**
 * @param {Viewport} viewport
 * @param {() => Promise<Offsets>} fetchOffsets for a model that came without
 */
export function offerPoses(viewport, fetchOffsets = async () => ({})) {
    return new Pose(viewport, fetchOffsets);
}

class Pose {
    #viewport;
    #fetchOffsets;
    /** @type {?Outline} */
    #outline = null;
    /** @type {?Outline} the one whose offsets have been asked for */
    #asked = null;
    /** @type {Offsets} those of the model before serve until the new ones come */
    #offsets = {};
    /** @type {Map<string, number>} by the joint's key; they last through rebuilds */
    #values = new Map();
    /** @type {Control[]} */
    #controls = [];
    #declarations = '';
    #exploded = false;

    /**
     * @param {Viewport} viewport
     * @param {() => Promise<Offsets>} fetchOffsets
     */
    constructor(viewport, fetchOffsets) {
        this.#viewport = viewport;
        this.#fetchOffsets = fetchOffsets;
        byId('explode-slider').oninput = () => this.#apply();
        byId('explode-slider').onchange = () => viewport.fit();
        byId('reset-joints').onclick = () => {
            this.#values.clear();
            this.#apply();
        };
        viewport.addEventListener('show', () => this.#update(viewport.outline));
        byId('explode').addEventListener('click', async () => {
            this.#exploded = isPressed('explode');
            await this.#explode();
            viewport.fit();
        });
    }

    /** @param {?Outline} outline */
    #update(outline) {
        this.#outline = outline;
        const joints = outline?.joints ?? [];
        // The controls stay while they can, or a slider would vanish under the pointer.
        const declarations = JSON.stringify(joints.map(keyOf));
        if (declarations !== this.#declarations) {
            this.#declarations = declarations;
            this.#controls = joints.map((joint, i) => this.#control(joint, i));
            byId('joint-controls').replaceChildren(...this.#controls.map(({ row }) => row));
        }
        byId('joints').hidden = joints.length === 0;
        byId('explode').hidden = !outline?.explodes;
        this.#explode();
    }

    async #explode() {
        const outline = this.#outline;
        const on = this.#exploded && Boolean(outline?.explodes);
        byId('explode-bar').hidden = !on;
        this.#offsets = outline?.offsets ?? this.#offsets;
        this.#apply();
        if (on && !outline?.offsets && this.#asked !== outline) {
            this.#asked = outline;
            try {
                this.#offsets = await this.#fetchOffsets();
                this.#apply();
            } catch (error) {
                this.#asked = null;
                toast(`Not exploded: ${messageOf(error)}`);
            }
        }
    }

    /**
     * @param {Joint} joint
     * @param {number} index
     */
    #control(joint, index) {
        const { member, freedom, turns, min, max, value } = joint;
        const doc = `${freedom}, in ${turns ? 'degrees' : 'mm'}`;
        const onChange = (/** @type {string} */ text) => {
            this.#values.set(keyOf(joint), Number(text));
            this.#apply();
        };
        return control(member, { type: 'number', value, default: value, min, max, doc }, onChange, `joint-${index}`);
    }

    #apply() {
        /** @type {Map<string, [number, Matrix4][]>} the motions of each member, with their places among the joints */
        const motions = new Map();
        (this.#outline?.joints ?? []).forEach((joint, i) => {
            const value = this.#values.get(keyOf(joint)) ?? joint.value;
            this.#controls[i].show(String(value));
            if (value !== joint.value) {
                const moved = motion(joint, value - joint.value);
                joint.moves.forEach((id) => motions.set(id, [...(motions.get(id) ?? []), [i, moved]]));
            }
        });
        byId('reset-joints').toggleAttribute('disabled', motions.size === 0);
        const share = byId('explode-bar').hidden ? 0 : inputById('explode-slider').valueAsNumber;
        this.#viewport.displace((id) => {
            const offset = new Vector3(...(this.#offsets[id] ?? [])).multiplyScalar(share);
            const steps = id.split('/');
            return steps
                .flatMap((_, depth) => motions.get(steps.slice(0, depth + 1).join('/')) ?? [])
                .sort(([one], [other]) => one - other)
                .reduce((all, [, next]) => all.multiply(next), new Matrix4())
                .multiply(new Matrix4().makeTranslation(offset));
        });
    }
}

/** @param {Joint} joint whose slider starts afresh when the script changes its value or its range */
function keyOf({ moves, freedom, value, min, max }) {
    return JSON.stringify([moves[0], freedom, value, min, max]);
}

/**
 * @param {Joint} joint
 * @param {number} change in degrees or millimetres
 */
function motion({ turns, origin, direction }, change) {
    const [point, axis] = [new Vector3(...origin), new Vector3(...direction)];
    return turns
        ? new Matrix4()
              .makeTranslation(point)
              .multiply(new Matrix4().makeRotationAxis(axis, (change * Math.PI) / 180))
              .multiply(new Matrix4().makeTranslation(point.negate()))
        : new Matrix4().makeTranslation(axis.multiplyScalar(change));
}
