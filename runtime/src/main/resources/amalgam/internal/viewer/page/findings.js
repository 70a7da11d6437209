// What `amalgam check` finds: a list, and paint on the model.
import {
    BufferAttribute,
    BufferGeometry,
    DoubleSide,
    Group,
    Mesh,
    MeshBasicMaterial,
    Points,
    PointsMaterial,
} from 'three';
import { byId, element, isPressed } from './dom.js';
import { messageOf } from './notices.js';
import { floats } from './packing.js';
import { fetchFindings } from './server.js';
import { LEVEL_COLORS } from './theme.js';

/** @import { Plane } from 'three' */
/** @import { Finding } from './server.js' */
/** @import { Viewport } from './viewport.js' */

export class Findings {
    #viewport;
    /** @type {?object} stands for the request whose answer is wanted */
    #request = null;
    /** @type {Group[]} */
    #paint = [];
    #settled = false;

    /** @param {Viewport} viewport */
    constructor(viewport) {
        this.#viewport = viewport;
        viewport.addEventListener('show', () => this.#clear());
        byId('check').addEventListener('click', () => {
            this.#clear();
            this.#refresh();
        });
    }

    /**
     * @param {boolean} offered whether the picture is of the model itself
     * @param {boolean} settled whether no newer one is on its way, which a check would only delay
     */
    update(offered, settled) {
        byId('check').hidden = !offered;
        this.#settled = settled;
        this.#refresh();
    }

    async #refresh() {
        byId('findings').hidden = byId('check').hidden || !isPressed('check');
        if (byId('findings').hidden || this.#request || !this.#settled) {
            return;
        }
        const request = (this.#request = {});
        const answer = await fetchFindings().catch(messageOf);
        if (request !== this.#request) {
            return;
        }
        if (typeof answer === 'string' || answer.length === 0) {
            say(typeof answer === 'string' ? `Not checked: ${answer}` : 'Nothing found.');
            return;
        }
        const findings = answer.toSorted((one, other) => one.level.localeCompare(other.level));
        this.#viewport.parts.stage.redraw(() => (this.#paint = findings.map((finding) => this.#painted(finding))));
        byId('finding-list').replaceChildren(...findings.map((finding, i) => this.#row(finding, i)));
    }

    #clear() {
        this.#request = null;
        for (const group of this.#paint.splice(0)) {
            group.removeFromParent();
            for (const part of /** @type {Mesh<BufferGeometry, MeshBasicMaterial>[]} */ (group.children)) {
                part.geometry.dispose();
                part.material.dispose();
            }
        }
        say('Checking…');
        this.#viewport.parts.stage.redraw();
    }

    /** @param {Finding} finding is hidden and moved with the first body that it is about */
    #painted(finding) {
        const { bodies, planes } = this.#viewport.parts;
        const body = bodies.find(({ member }) => `${member.id}/`.startsWith(`${finding.member}/`));
        const paint = paintFor(finding, planes);
        if (body) {
            paint.applyMatrix4(body.home.clone().invert());
            body.add(paint);
        }
        return paint;
    }

    /**
     * @param {Finding} finding
     * @param {number} index
     */
    #row({ level, rule, message, export: name }, index) {
        const several = Number(this.#viewport.outline?.exports.length) > 1;
        const row = element(
            'button',
            { className: `finding ${level}`, title: 'Paint only this one', ariaPressed: 'false' },
            element('b', {}, rule, element('small', {}, several ? `${level} in ${name}` : level)),
            element('span', {}, message),
        );
        row.onclick = () => {
            const alone = row.ariaPressed === 'false';
            [...byId('finding-list').children].forEach((other) => (other.ariaPressed = String(alone && other === row)));
            this.#paint.forEach((paint, i) => (paint.visible = !alone || i === index));
            this.#viewport.parts.stage.redraw();
        };
        return row;
    }
}

/** @param {string} text */
function say(text) {
    byId('finding-list').replaceChildren(element('p', {}, text));
}

/**
 * Its triangles, strong where they are in sight and faint where they are not, and a dot at its place.
 * @param {Finding} finding
 * @param {Plane[]} clippingPlanes
 */
function paintFor({ level, triangles, at }, clippingPlanes) {
    const shared = {
        color: LEVEL_COLORS[level],
        clippingPlanes,
        transparent: true,
        depthWrite: false,
        toneMapped: false,
    };
    const sides = { ...shared, side: DoubleSide, forceSinglePass: true };
    const surface = geometryOf(floats(triangles));
    const dot = new PointsMaterial({ ...shared, size: 9, sizeAttenuation: false, depthTest: false });
    return new Group().add(
        new Mesh(surface, new MeshBasicMaterial({ ...sides, opacity: 0.35, depthTest: false })),
        new Mesh(
            surface,
            new MeshBasicMaterial({ ...sides, opacity: 0.8, polygonOffset: true, polygonOffsetUnits: -8 }),
        ),
        new Points(geometryOf(new Float32Array(at ?? [])), dot),
    );
}

/** @param {Float32Array} points */
function geometryOf(points) {
    return new BufferGeometry().setAttribute('position', new BufferAttribute(points, 3));
}
