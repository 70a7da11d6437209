// The picture: joins the stage, the model, the grid, the section and their buttons.
// A static site shows it too, so neither it nor what it imports may ask the server.
import { Box3, Group } from 'three';
import { byId, isPressed, onKey } from './dom.js';
import { Gizmo } from './gizmo.js';
import { Grid } from './grid.js';
import { loadBodies } from './model.js';
import { Rig, VIEWS } from './rig.js';
import { Section } from './section.js';
import { Stage } from './stage.js';
import { onThemeChange, palette } from './theme.js';

/** @import { Matrix4 } from 'three' */
/** @import { Body } from './body.js' */
/** @import { Outline } from './server.js' */
/** @import { Tree } from './tree.js' */

/** Sends the event 'show' for a new model, 'move' when bodies have moved, and 'restyle' when they may be hidden or cut. */
export class Viewport extends EventTarget {
    /** @type {?Outline} of what is shown */
    outline = null;
    #canvas = /** @type {HTMLCanvasElement} */ (byId('canvas'));
    #stage = new Stage(this.#canvas, () => this.#prepareFrame());
    #rig = new Rig(this.#canvas, () => this.#stage.redraw());
    #gizmo = new Gizmo((direction) => this.#rig.look(this.#bodies, direction));
    #section = new Section(() => this.restyle());
    #grid = new Grid();
    #model = new Group();
    /** @type {Body[]} */
    #bodies = [];
    #dispose = () => {};
    #box = new Box3();
    #tree;

    /** @param {Tree} tree */
    constructor(tree) {
        super();
        this.#tree = tree;
        this.#stage.scene.add(this.#grid, this.#model);
        this.#offerButtons();
        onThemeChange(() => this.restyle());
        this.restyle();
    }

    /** What another module needs to draw on the model, and to find what lies under the pointer. */
    get parts() {
        const { planes } = this.#section;
        return { canvas: this.#canvas, stage: this.#stage, camera: this.#rig.camera(), bodies: this.#bodies, planes };
    }

    /** @param {?{glb: ArrayBuffer, outline: Outline}} model */
    async show(model) {
        const loaded = model && (await loadBodies(model.glb, model.outline, this.#section.planes));
        const before = this.#box;
        // The old materials go only after the new ones are drawn, so that their shaders need no compiling again.
        this.#stage.afterNextFrame(this.#dispose);
        this.#dispose = loaded?.dispose ?? (() => {});
        this.#bodies = loaded?.bodies ?? [];
        this.#model.clear();
        this.#bodies.forEach((body) => this.#model.add(body));
        this.#box = this.#boxOfBodies();
        this.#grid.cover(this.#box);
        this.outline = model?.outline ?? null;
        this.dispatchEvent(new Event('show'));
        this.#section.span(this.#box);
        this.#rig.follow(before, this.#box, this.#bodies);
        byId('gizmo').hidden = !model;
        byId('tools').hidden = !model && byId('steps').hidden;
        this.restyle();
    }

    /** @param {(id: string) => Matrix4} displacementOf a body, from where the script puts it */
    displace(displacementOf) {
        if (this.#bodies.filter((body) => body.displace(displacementOf(body.member.id))).length > 0) {
            this.#box = this.#boxOfBodies();
            this.#section.span(this.#box);
            this.dispatchEvent(new Event('move'));
            this.restyle();
        }
    }

    fit() {
        this.#rig.look(this.#bodies);
    }

    /** Brings the picture in line with the tree, the buttons and the theme. */
    restyle() {
        for (const body of this.#bodies) {
            body.visible = !this.#tree.isHidden(body.member.id);
            body.restyle(palette(), isPressed('edges'), this.#tree.isSelected(body.member.id));
        }
        this.#section.cut(isPressed('section'), this.#bodies);
        this.dispatchEvent(new Event('restyle'));
        this.#grid.visible = isPressed('grid') && this.#bodies.length > 0;
        byId('scale').textContent = this.#grid.visible ? `Grid ${this.#grid.spacing} mm` : '';
        this.#rig.parallel = isPressed('parallel');
        this.#stage.redraw();
    }

    #offerButtons() {
        for (const button of byId('tools').querySelectorAll('button')) {
            const { key, view } = button.dataset;
            if (key) {
                onKey(key, () => button.hidden || button.click());
            }
            if (view) {
                button.onclick = () => this.#rig.look(this.#bodies, VIEWS[view]);
            } else if (button.ariaPressed) {
                button.onclick = () => {
                    button.ariaPressed = String(!isPressed(button.id));
                    this.restyle();
                };
            }
        }
        byId('fit').onclick = () => this.fit();
    }

    #boxOfBodies() {
        return this.#bodies.reduce((all, body) => all.union(body.box), new Box3());
    }

    #prepareFrame() {
        const camera = this.#rig.update(this.#box.clone().union(this.#grid.box));
        this.#gizmo.turn(camera);
        this.#grid.face(camera, this.#canvas.clientHeight);
        return camera;
    }
}
