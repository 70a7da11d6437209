// The panel of parameters: it sends what the user chooses, and shows what the server has.
import { control } from './controls.js';
import { byId, element } from './dom.js';
import { copy, messageOf, toast } from './notices.js';
import { choose, chooseVariant } from './server.js';

/** @import { Control } from './controls.js' */
/** @import { Parameter, State } from './server.js' */

export class Parameters {
    /** @type {Map<string, Control>} */
    #controls = new Map();
    #declarations = '';
    #menu = /** @type {HTMLSelectElement} */ (byId('variant'));
    /** @type {?State} */
    #state = null;
    /** @type {?Record<string, string>} what the user has chosen, until the server has it */
    #unsent = null;
    #sending = Promise.resolve();

    constructor() {
        byId('reset').onclick = () => this.#choose({});
        byId('copy-flags').onclick = () => copy(this.#flags());
        this.#menu.onchange = () => this.#chooseVariant(this.#menu.value || null);
    }

    /** @param {State} state */
    update(state) {
        if (this.#state && state.revision < this.#state.revision) {
            return;
        }
        this.#state = state;
        const declared = Object.entries(state.parameters);
        // The controls stay while only values change, or a slider would vanish under the pointer.
        const declarations = JSON.stringify(declared.map(([name, parameter]) => [name, { ...parameter, value: 0 }]));
        if (declarations !== this.#declarations) {
            this.#declarations = declarations;
            this.#controls.clear();
            for (const [name, parameter] of declared) {
                this.#controls.set(
                    name,
                    control(name, parameter, (text) => this.#choose({ ...this.#chosen(), [name]: text })),
                );
            }
            this.#layOut(declared);
        }
        this.#showVariants(state);
        this.#show();
    }

    /**
     * Each group can be folded. Those of included scripts start so, unless they are all that there is.
     * @param {[string, Parameter][]} declared
     */
    #layOut(declared) {
        const anyOwn = declared.some(([, parameter]) => !parameter.included);
        const earlier = new Map([...byId('controls').querySelectorAll('details')].map((it) => [it.title, it.open]));
        /** @type {Map<string | undefined, HTMLElement>} */
        const groups = new Map([[undefined, element('div', {})]]);
        for (const [name, { group, included }] of declared) {
            if (group !== undefined && !groups.has(group)) {
                const title = included ? `From the included script ${group}` : group;
                const open = earlier.get(title) ?? !(included && anyOwn);
                groups.set(group, element('details', { title, open }, element('summary', {}, group)));
            }
            groups.get(group)?.append(this.#controls.get(name)?.row ?? '');
        }
        byId('controls').replaceChildren(...groups.values());
    }

    /** @param {State} state */
    #showVariants({ variants, variant }) {
        // One that amalgam.toml has just lost stays in the menu, so that it can be left.
        const names = [...new Set(['', ...variants, variant ?? ''])];
        if (names.join('/') !== [...this.#menu.options].map(({ value }) => value).join('/')) {
            this.#menu.replaceChildren(...names.map((name) => new Option(name || 'none', name)));
        }
        this.#menu.value = variant ?? '';
        byId('variants').hidden = names.length === 1;
    }

    /** @param {?string} name */
    #chooseVariant(name) {
        this.#sending = this.#sending.then(() =>
            chooseVariant(name).then(
                (state) => this.update(state),
                (error) => toast(`Not changed: ${messageOf(error)}`),
            ),
        );
    }

    /** Resolves once the server has all that the user has chosen. */
    sent() {
        return this.#sending;
    }

    #chosen() {
        return this.#unsent ?? this.#state?.chosen ?? {};
    }

    /** @param {string} name */
    #text(name) {
        const chosen = this.#chosen();
        const parameter = this.#state?.parameters[name];
        // The script alone knows what --set may write for true.
        const settled = parameter?.type === 'boolean' && !['true', 'false'].includes(chosen[name]);
        return Object.hasOwn(chosen, name) && !settled ? chosen[name] : String(parameter?.value);
    }

    #show() {
        const anyChosen = Object.keys(this.#chosen()).length > 0;
        this.#controls.forEach((shown, name) => shown.show(this.#text(name)));
        byId('reset').toggleAttribute('disabled', !anyChosen);
        byId('parameters').hidden = this.#controls.size === 0 && !anyChosen && !this.#state?.variant;
    }

    /** @param {Record<string, string>} values */
    #choose(values) {
        this.#unsent = values;
        this.#show();
        this.#sending = this.#sending.then(async () => {
            if (this.#unsent === values) {
                await choose(values).then(
                    (state) => this.update(state),
                    (error) => toast(`Not changed: ${messageOf(error)}`),
                );
                this.#unsent = this.#unsent === values ? null : this.#unsent;
                this.#show();
            }
        });
    }

    #flags() {
        return [...this.#controls.keys()].map((name) => `--set ${quoted(`${name}=${this.#text(name)}`)}`).join(' ');
    }
}

/** @param {string} word for a POSIX shell */
function quoted(word) {
    return /^[\w=.,:+/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
