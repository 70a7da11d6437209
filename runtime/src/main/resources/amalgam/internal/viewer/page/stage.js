// The renderer and the light. It draws only when something has changed.
import { Color, DirectionalLight, Group, NeutralToneMapping, Scene, WebGLRenderer } from 'three';
import { showFault } from './notices.js';
import { studioLight } from './studio.js';
import { palette } from './theme.js';

/** @import { Camera } from 'three' */

const MAX_PIXEL_RATIO = 2;

export class Stage {
    scene = new Scene();
    #renderer;
    #prepareFrame;
    /** They turn with the camera, so that no side of a part is in the dark. */
    #lamps = new Group();
    #requested = false;
    /** @type {(() => void)[]} */
    #afterFrame = [];

    /**
     * Throws if there is no WebGL.
     * @param {HTMLCanvasElement} canvas
     * @param {() => Camera} prepareFrame
     */
    constructor(canvas, prepareFrame) {
        this.#renderer = new WebGLRenderer({ canvas, antialias: true, stencil: true });
        this.#renderer.toneMapping = NeutralToneMapping;
        this.#renderer.localClippingEnabled = true;
        this.#prepareFrame = prepareFrame;
        const key = new DirectionalLight('#fff', 1.4);
        key.position.set(-0.5, 0.8, 0.7);
        this.#lamps.add(key, key.target);
        this.scene.add(this.#lamps);
        this.scene.environment = studioLight(this.#renderer);

        new ResizeObserver(() => this.#resize(canvas)).observe(canvas);
        canvas.addEventListener('webglcontextlost', () =>
            showFault(
                'The picture is lost',
                'The browser has stopped WebGL. Reload the page if it does not come back.',
            ),
        );
        canvas.addEventListener('webglcontextrestored', () => {
            showFault('The picture is lost', null);
            this.scene.environment = studioLight(this.#renderer);
            this.redraw();
        });
    }

    /** @param {() => void} [change] is made at once */
    redraw(change) {
        change?.();
        if (!this.#requested) {
            this.#requested = true;
            requestAnimationFrame(() => {
                this.#requested = false;
                this.#draw();
            });
        }
    }

    /** @param {() => void} action is done at once in a hidden tab, which gets no frames */
    afterNextFrame(action) {
        if (document.hidden) {
            action();
        } else {
            this.#afterFrame.push(action);
        }
    }

    #draw() {
        const camera = this.#prepareFrame();
        this.#lamps.quaternion.copy(camera.quaternion);
        this.scene.background = new Color(palette().ground);
        this.#renderer.render(this.scene, camera);
        this.#afterFrame.splice(0).forEach((action) => action());
    }

    /** @param {HTMLCanvasElement} canvas */
    #resize(canvas) {
        this.#renderer.setDrawingBufferSize(
            canvas.clientWidth,
            canvas.clientHeight,
            Math.min(devicePixelRatio, MAX_PIXEL_RATIO),
        );
        // Resizing clears the canvas, and to wait for the next frame would flicker.
        this.#draw();
    }
}
