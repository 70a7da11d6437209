// The panel that steps through the lines of the builders. It opens by itself at an operation that has failed.
import { byId, element, inputById, isPressed, onKey } from './dom.js';
import { quotation } from './notices.js';

/** @import { Member, Outline, State, Step } from './server.js' */

export class Steps {
    /** @type {Step[]} */
    #steps = [];
    #build = 0;
    #slider = inputById('step-slider');
    /** Whether an error has opened the panel, which then closes when that is mended. */
    #openedByError = false;
    #onChange;

    /** @param {() => void} onChange */
    constructor(onChange) {
        this.#onChange = onChange;
        this.#slider.oninput = () => this.#go(this.#slider.valueAsNumber);
        byId('steps').addEventListener('click', () => {
            this.#openedByError = false;
            this.#go(this.#slider.valueAsNumber);
        });
        for (const [id, key, by] of /** @type {const} */ ([
            ['step-back', 'ArrowLeft', -1],
            ['step-on', 'ArrowRight', 1],
        ])) {
            byId(id).onclick = () => this.#go(this.#slider.valueAsNumber + by);
            onKey(key, () => this.index() === null || document.activeElement?.matches('input') || byId(id).click());
        }
    }

    /** The step to show; null for the model itself. */
    index() {
        return byId('step').hidden ? null : this.#slider.valueAsNumber;
    }

    /** @param {State} state */
    update({ build, steps }) {
        if (build === this.#build) {
            return;
        }
        const failed = Boolean(steps.at(-1)?.failed);
        const at = failed ? steps.length - 1 : this.#slider.valueAsNumber;
        [this.#build, this.#steps] = [build, steps];
        if (failed ? !isPressed('steps') : this.#openedByError) {
            byId('steps').ariaPressed = String(failed);
            this.#openedByError = failed;
        }
        byId('steps').hidden = steps.length === 0;
        this.#slider.max = String(Math.max(0, steps.length - 1));
        this.#go(at);
    }

    /**
     * Tells each member of a step's shape what it stands for, and says so under the line.
     * @param {?Outline} outline
     */
    explain(outline) {
        /** @type {(member: Member, role: string) => void} */
        const cast = (member, role) => {
            member.role = role;
            member.members.forEach((inner) => cast(inner, role));
        };
        outline?.members.forEach((member) => cast(member, member.name));
        const roles = outline?.members.map(({ name }) => name) ?? [];
        byId('step-legend').replaceChildren(
            ...Object.entries(LEGEND)
                .filter(([role]) => roles.includes(role))
                .map(([role, text]) => element('span', { className: role }, text)),
        );
    }

    /** @param {number} index */
    #go(index) {
        this.#slider.value = String(index);
        const at = this.#slider.valueAsNumber;
        const step = this.#steps[at];
        byId('step').hidden = !step || !isPressed('steps');
        if (step) {
            byId('step-title').textContent = step.failed ? `What ${step.word} was given` : `After ${step.word}`;
            byId('step-count').textContent = `${at + 1} of ${this.#steps.length}`;
            byId('step-line').replaceChildren(quotation(step));
        }
        this.#onChange();
    }
}

const LEGEND = { pending: 'Pending', tools: 'Its tools', selected: 'Selected', fault: 'At fault' };
