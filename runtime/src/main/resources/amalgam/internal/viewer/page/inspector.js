// The card that describes what is picked.
import { Matrix4, Vector3 } from 'three';
import { byId, element, iconButton, swatch } from './dom.js';
import { figure } from './figures.js';
import { copy, messageOf, quotation } from './notices.js';
import { inspect } from './server.js';
import { PICK_COLORS } from './theme.js';

/** @import { Pick } from './picking.js' */
/** @import { Description } from './server.js' */

export class Inspector {
    /** @type {Pick[]} */
    #picks = [];
    #mark;
    #shownStep;

    /**
     * @param {(picks: Pick[], ends?: number[]) => void} mark shows the picks, and the shortest line between two
     * @param {() => ?number} shownStep
     */
    constructor(mark, shownStep) {
        this.#shownStep = shownStep;
        this.#mark = mark;
    }

    /** @param {?Pick} pick a third starts afresh, one that is picked already is dropped, and null drops all */
    toggle(pick) {
        const others = this.#picks.filter(
            (old) => pick && !(old.body === pick.body && old.kind === pick.kind && old.index === pick.index),
        );
        this.#show(
            !pick || others.length < this.#picks.length ? others : others.length < 2 ? [...others, pick] : [pick],
        );
    }

    /** Drops the picks on bodies that are hidden or gone. */
    prune() {
        const kept = this.#picks.filter(({ body }) => body.visible && body.parent);
        if (kept.length < this.#picks.length) {
            this.#show(kept);
        }
    }

    /** @param {Pick[]} picks */
    async #show(picks) {
        this.#picks = picks;
        this.#mark(picks);
        if (picks.length === 0) {
            byId('inspector').hidden = true;
            return;
        }
        if (byId('inspector').hidden) {
            this.#fill([note('Measuring…')]);
        }
        const answer = await inspect(
            picks.map(({ body, ...where }) => ({ member: body.member.id, body: body.member.body, ...where })),
            this.#shownStep(),
        ).catch(messageOf);
        if (picks !== this.#picks) {
            return;
        }
        if (typeof answer === 'string') {
            this.#fill([note(`Not measured: ${answer}`)]);
            return;
        }
        const sections = answer.picks.map((description, i) => described(description, picks[i], PICK_COLORS[i]));
        if (picks.some(({ body }) => !body.displacement.equals(new Matrix4()))) {
            sections.push(note('These measures are of the model as the script poses it.'));
        }
        if (answer.between) {
            const { ends } = answer.between;
            this.#fill([
                element('section', {}, element('h3', {}, 'Between them'), table(answer.between.measures)),
                ...sections,
            ]);
            this.#mark(
                picks,
                picks.flatMap(({ body }, i) =>
                    new Vector3()
                        .fromArray(ends, 3 * i)
                        .applyMatrix4(body.displacement)
                        .toArray(),
                ),
            );
        } else {
            this.#fill([...sections, note('Pick another to measure between them.')]);
        }
    }

    /** @param {HTMLElement[]} sections */
    #fill(sections) {
        byId('inspector').replaceChildren(
            iconButton('close', 'Clear the picks (Esc)', () => this.toggle(null)),
            ...sections,
        );
        byId('inspector').hidden = false;
    }
}

/**
 * @param {Description} description
 * @param {Pick} pick
 * @param {string} color
 */
function described({ kind, type, measures, area, lines, selector }, pick, color) {
    const title = `${kind}: ${type === 'BSPLINE' ? 'B-spline' : type.toLowerCase()}`;
    const heading = element('h3', {}, swatch(color), title, element('small', {}, pick.body.member.name));
    const section = element(
        'section',
        {},
        heading,
        table(area ? { ...measures, Area: figure('area', area) } : measures),
    );
    section.append(
        ...lines.map((line, i) =>
            element(
                'div',
                { className: 'origin' },
                element('p', {}, i === 0 ? 'Made by' : 'Combined by'),
                quotation(line),
            ),
        ),
    );
    if (selector === null) {
        section.append(element('p', {}, 'No selector finds it. Give the members names that differ.'));
    } else {
        // Lines break between calls.
        const code = element('code', {}, ...selector.split(/(?<=\))(?=\.)/).map((call) => element('span', {}, call)));
        section.append(
            element(
                'div',
                { className: 'selector' },
                code,
                iconButton('copy', 'Copy the selector', () => copy(selector)),
            ),
        );
    }
    return section;
}

/** @param {Record<string, string>} measures */
function table(measures) {
    return element(
        'dl',
        {},
        ...Object.entries(measures).flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]),
    );
}

/** @param {string} text */
function note(text) {
    return element('section', {}, element('p', {}, text));
}
