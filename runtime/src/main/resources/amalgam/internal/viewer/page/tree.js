// The tree of members, and which of them are hidden or selected. Both last through rebuilds.
import { byId, element, iconButton, swatch } from './dom.js';

/** @import { Member } from './server.js' */

/** A group with more members than this starts folded. */
const MAX_UNFOLDED = 40;

export class Tree {
    /** @type {Member[]} */
    #members = [];
    /** @type {Set<string>} bodies only */
    #hidden = new Set();
    /** @type {Set<string>} */
    #selected = new Set();
    /** @type {Map<string, boolean>} */
    #unfolded = new Map();
    #onChange;

    /** @param {() => void} onChange */
    constructor(onChange) {
        this.#onChange = onChange;
        byId('show-all').onclick = () => this.#change(() => this.#hidden.clear());
    }

    /** @param {Member[]} members */
    update(members) {
        this.#members = members;
        const rows = members.flatMap(withDescendants);
        const ids = new Set(rows.map(({ id }) => id));
        // With one row there is no tree, and so no way to undo either.
        const stays = (/** @type {string} */ id) => rows.length > 1 && ids.has(id);
        this.#hidden = new Set([...this.#hidden].filter(stays));
        this.#selected = new Set([...this.#selected].filter(stays));
        byId('members').hidden = rows.length <= 1;
        this.#draw();
    }

    /** @param {string} id of a body */
    isHidden(id) {
        return this.#hidden.has(id);
    }

    /** @param {string} id true also for all that a selected group holds */
    isSelected(id) {
        return [...this.#selected].some((selected) => `${id}/`.startsWith(`${selected}/`));
    }

    selection() {
        return [...this.#selected];
    }

    deselect() {
        this.#change(() => this.#selected.clear());
    }

    /** @param {() => void} change */
    #change(change) {
        const buttons = () => [...byId('tree').querySelectorAll('button')];
        const focused = buttons().findIndex((button) => button === document.activeElement);
        change();
        this.#draw();
        buttons()[focused]?.focus();
        this.#onChange();
    }

    #draw() {
        byId('tree').replaceChildren(...this.#members.flatMap((member) => this.#rows(member, 0)));
        byId('show-all').toggleAttribute('disabled', this.#hidden.size === 0);
    }

    /**
     * @param {Member} member
     * @param {number} depth
     * @returns {HTMLElement[]}
     */
    #rows(member, depth) {
        const bodies = bodiesOf(member);
        const hidden = bodies.every((id) => this.#hidden.has(id));
        const open =
            this.#unfolded.get(member.id) ??
            (depth < 2 && member.members.length <= (depth ? MAX_UNFOLDED : 10 * MAX_UNFOLDED));
        /** @type {(icon: string, title: string, change: () => void) => HTMLElement} */
        const button = (icon, title, change) => iconButton(icon, `${title} ${member.name}`, () => this.#change(change));

        const lead = member.body
            ? swatch(member.color)
            : button('fold', open ? 'Fold' : 'Unfold', () => this.#unfolded.set(member.id, !open));
        lead.ariaExpanded = member.body ? null : String(open);
        const name = element(
            'button',
            {
                className: 'name',
                title: member.name,
                onclick: (event) => this.#change(() => this.#select(member.id, event)),
            },
            element('span', {}, member.name),
            element('small', {}, member.body ? (member.material ?? '') : String(bodies.length)),
        );
        const row = element(
            'div',
            { className: 'member' },
            lead,
            name,
            button('isolate', 'Isolate', () => this.#isolate(new Set(bodies))),
            button(hidden ? 'hidden' : 'shown', hidden ? 'Show' : 'Hide', () =>
                bodies.forEach((id) => (hidden ? this.#hidden.delete(id) : this.#hidden.add(id))),
            ),
        );
        row.classList.toggle('hidden', hidden);
        row.classList.toggle('selected', this.#selected.has(member.id));
        row.style.setProperty('--depth', String(depth));
        return [row, ...(open ? member.members.flatMap((inner) => this.#rows(inner, depth + 1)) : [])];
    }

    /**
     * @param {string} id
     * @param {MouseEvent} event
     */
    #select(id, event) {
        const adding = event.shiftKey || event.ctrlKey || event.metaKey;
        if (!adding && !(this.#selected.size === 1 && this.#selected.has(id))) {
            this.#selected = new Set([id]);
        } else if (!this.#selected.delete(id)) {
            this.#selected.add(id);
        }
    }

    /** @param {Set<string>} bodies if only these are shown already, all come back */
    #isolate(bodies) {
        const others = this.#members.flatMap(bodiesOf).filter((id) => !bodies.has(id));
        const isolated = others.length === this.#hidden.size && others.every((id) => this.#hidden.has(id));
        this.#hidden = new Set(isolated ? [] : others);
    }
}

/**
 * @param {Member} member
 * @returns {Member[]}
 */
function withDescendants(member) {
    return [member, ...member.members.flatMap(withDescendants)];
}

/** @param {Member} member */
function bodiesOf(member) {
    return withDescendants(member).flatMap(({ id, body }) => (body ? [id] : []));
}
