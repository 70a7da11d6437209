// The download menu, and the key that saves a GLB.
import { byId, element, inputById, onKey } from './dom.js';
import { messageOf, toast } from './notices.js';
import { fetchFile } from './server.js';

/** @import { Parameters } from './parameters.js' */
/** @import { Outline } from './server.js' */
/** @import { Tree } from './tree.js' */

/** @type {Record<string, string>} the others go by their ids in capitals */
const LABELS = { gltf: 'GLB', 'gltf-json': 'glTF', 'stl-ascii': 'STL, text', drawings: 'Drawing', guide: 'Guide' };
const KEEP_MILLISECONDS = 60_000;

export class Downloads {
    #tree;
    #parameters;
    /** @type {string[]} */
    #exports = [];

    /**
     * @param {Tree} tree
     * @param {Parameters} parameters
     */
    constructor(tree, parameters) {
        this.#tree = tree;
        this.#parameters = parameters;
        byId('formats').addEventListener('beforetoggle', (event) => event.newState === 'open' && this.#offerScope());
        // To name every export puts them in one file.
        onKey('g', () => this.#save('gltf', tree.selection().length > 0 ? tree.selection() : this.#exports));
    }

    /** @param {?Outline} outline */
    update(outline) {
        this.#exports = outline?.members.map(({ id }) => id) ?? [];
        byId('download').toggleAttribute('disabled', !outline);
        const buttons = (outline?.formats ?? []).map(({ id, purpose }) => {
            const onclick = () => {
                byId('formats').hidePopover();
                this.#save(id, inputById('scope-selected').checked ? this.#tree.selection() : []);
            };
            const label = element('b', {}, LABELS[id] ?? id.toUpperCase());
            return element('button', { value: id, onclick }, label, element('span', {}, purpose));
        });
        byId('format-list').replaceChildren(...buttons);
    }

    #offerScope() {
        const count = this.#tree.selection().length;
        byId('scope').hidden = count === 0;
        byId('scope-count').textContent = `${count} selected`;
        inputById(count === 0 ? 'scope-all' : 'scope-selected').checked = true;
    }

    /**
     * @param {string} format
     * @param {string[]} members
     */
    async #save(format, members) {
        toast('Preparing the file…', true);
        try {
            await this.#parameters.sent();
            const file = await fetchFile(format, members);
            const href = URL.createObjectURL(file);
            element('a', { href, download: file.name }).click();
            setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
            toast(`Downloaded ${file.name}`);
        } catch (error) {
            toast(`No download: ${messageOf(error)}`);
        }
    }
}
