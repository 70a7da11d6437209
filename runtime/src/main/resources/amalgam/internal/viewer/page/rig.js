// The camera, with Z up. The pointer moves one in perspective, and a parallel one mimics it.
import { Box3, MathUtils, Matrix4, OrthographicCamera, PerspectiveCamera, Quaternion, Sphere, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

/** @import { Body } from './body.js' */

/** @type {Record<string, Vector3>} from the model to the camera */
export const VIEWS = {
    iso: new Vector3(1, -1, 1),
    front: new Vector3(0, -1, 0),
    right: new Vector3(1, 0, 0),
    top: new Vector3(0, 0, 1),
};

const FIRST_VIEW = new Vector3(0.8, -1.2, 0.85);
const UP = new Vector3(0, 0, 1);
const FIELD_DEGREES = 24;
const SLOPE = Math.tan(MathUtils.degToRad(FIELD_DEGREES / 2));
const MARGIN = 1.45;
const DISTANCE_FROM_A_POINT = 100;
const GLIDE_MILLISECONDS = 280;
/** A model that has grown or shrunk by more than this is another thing, and is fitted anew. */
const MAX_GROWTH = 20;

export class Rig {
    parallel = false;
    #perspective = new PerspectiveCamera(FIELD_DEGREES);
    #orthographic = new OrthographicCamera();
    #canvas;
    #controls;
    #onMove;
    /** @type {(() => void) | null} */
    #glide = null;

    /**
     * @param {HTMLCanvasElement} canvas
     * @param {() => void} onMove
     */
    constructor(canvas, onMove) {
        this.#canvas = canvas;
        this.#onMove = onMove;
        this.#perspective.up.copy(UP);
        this.#perspective.position.copy(FIRST_VIEW);
        this.#controls = new OrbitControls(this.#perspective, canvas);
        this.#controls.zoomToCursor = true;
        this.#controls.addEventListener('change', onMove);
        this.#controls.addEventListener('start', () => (this.#glide = null));
    }

    /** A view along an axis is always parallel, as in a drawing. */
    camera() {
        const alongAxis = this.#direction()
            .toArray()
            .some((share) => Math.abs(share) > 1 - 1e-7);
        return this.parallel || alongAxis ? this.#orthographic : this.#perspective;
    }

    /**
     * Stays where it is for a new model, unless that has nothing to do with the old one.
     * @param {Box3} before
     * @param {Box3} now
     * @param {Body[]} bodies
     */
    follow(before, now, bodies) {
        const [old, fresh] = [before, now].map((box) => box.getBoundingSphere(new Sphere()));
        const related =
            !before.isEmpty() &&
            Math.abs(Math.log(fresh.radius / old.radius)) < Math.log(MAX_GROWTH) &&
            old.center.distanceTo(fresh.center) < 3 * (old.radius + fresh.radius);
        if (!related && !now.isEmpty()) {
            const size = now.getSize(new Vector3());
            const flat = [VIEWS.top, VIEWS.front, VIEWS.right].find(
                (view) => Math.abs(size.dot(view)) <= 1e-5 * size.length(),
            );
            this.look(bodies, flat ?? FIRST_VIEW, true);
        }
    }

    /**
     * Fits the bodies that are shown into the picture.
     * @param {Body[]} bodies
     * @param {Vector3} from
     */
    look(bodies, from = this.#direction(), atOnce = matchMedia('(prefers-reduced-motion)').matches) {
        const shown = bodies.filter((body) => body.visible);
        if (shown.length === 0) {
            return;
        }
        // Straight above or below, a slight lean to the front says which way is up.
        const lean = from.x === 0 && from.y === 0 ? new Vector3(0, -1e-5, from.z) : from;
        const turn = new Quaternion().setFromRotationMatrix(new Matrix4().lookAt(lean, new Vector3(), UP));
        const { center, distance } = this.#framing(shown, turn);
        const { position, quaternion } = this.#perspective;
        const { target } = this.#controls;
        const start = {
            time: performance.now(),
            turn: quaternion.clone(),
            target: target.clone(),
            distance: position.distanceTo(target),
        };
        this.#glide = () => {
            const share = atOnce ? 1 : MathUtils.smoothstep(performance.now() - start.time, 0, GLIDE_MILLISECONDS);
            target.lerpVectors(start.target, center, share);
            position
                .set(0, 0, MathUtils.lerp(start.distance, distance, share))
                .applyQuaternion(start.turn.clone().slerp(turn, share))
                .add(target);
            this.#controls.update();
            this.#glide = share < 1 ? this.#glide : null;
            this.#onMove();
        };
        this.#glide();
    }

    /**
     * Readies the camera for a frame.
     * @param {Box3} everything all that must lie between the near and the far plane
     */
    update(everything) {
        this.#glide?.();
        const { center, radius } = everything.getBoundingSphere(new Sphere());
        const reach = 1.2 * Math.abs(radius) + 1e-3;
        const { position, quaternion } = this.#perspective;
        const distance = position.distanceTo(this.#controls.target);
        const depth = position.clone().sub(center).dot(this.#direction());
        const aspect = this.#aspect();
        const near = Math.max(depth - reach, distance / 100);
        Object.assign(this.#perspective, { aspect, near, far: Math.max(depth + reach, 2 * near) });

        const top = distance * SLOPE;
        Object.assign(this.#orthographic, {
            top,
            bottom: -top,
            left: -top * aspect,
            right: top * aspect,
            near: reach,
            far: 3 * reach,
        });
        this.#orthographic.position.copy(position).addScaledVector(this.#direction(), 2 * reach - depth);
        this.#orthographic.quaternion.copy(quaternion);
        const camera = this.camera();
        camera.updateProjectionMatrix();
        camera.updateMatrixWorld();
        return camera;
    }

    #direction() {
        return this.#perspective.position.clone().sub(this.#controls.target).normalize();
    }

    #aspect() {
        return Math.max(1, this.#canvas.clientWidth) / Math.max(1, this.#canvas.clientHeight);
    }

    /**
     * @param {Body[]} bodies
     * @param {Quaternion} turn of the camera
     */
    #framing(bodies, turn) {
        const back = turn.clone().invert();
        const seen = new Box3();
        bodies.forEach((body) => body.forEachPoint((point) => seen.expandByPoint(point.applyQuaternion(back))));
        const center = seen.getCenter(new Vector3());
        const aspect = this.#aspect();
        let distance = 2 * seen.getSize(new Vector3()).z;
        for (const body of bodies) {
            body.forEachPoint((point) => {
                const { x, y, z } = point.applyQuaternion(back).sub(center);
                distance = Math.max(
                    distance,
                    Math.max(0, z) + (MARGIN * Math.max(Math.abs(x) / aspect, Math.abs(y))) / SLOPE,
                );
            });
        }
        return { center: center.applyQuaternion(turn), distance: distance || DISTANCE_FROM_A_POINT };
    }
}
