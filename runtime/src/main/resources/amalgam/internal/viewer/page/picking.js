// Finds the face or the edge under the pointer.
import { Raycaster, Vector2 } from 'three';

/** @import { Camera, Intersection, Plane, Vector3 } from 'three' */
/** @import { Body, Kind } from './body.js' */
/** @typedef {{body: Body, kind: Kind, index: number, at: number[]}} Pick `at` is in the body's own coordinates */

const EDGE_REACH_PIXELS = 5;
const MAX_EDGES_TRIED = 12;
const CLICK_SLACK_PIXELS = 4;
/** On a large model, the search waits until the pointer rests for as long as the last search took. */
const QUICK_MILLISECONDS = 8;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {{find: (point: Vector2) => ?Pick, onHover: (pick: ?Pick) => void, onClick: (pick: ?Pick) => void}} handlers
 */
export function followPointer(canvas, { find, onHover, onClick }) {
    const at = (/** @type {MouseEvent} */ event) =>
        new Vector2((2 * event.offsetX) / canvas.clientWidth - 1, 1 - (2 * event.offsetY) / canvas.clientHeight);
    const pressed = new Vector2();
    let [dragged, timer, cost] = [false, 0, 0];

    canvas.addEventListener('pointerdown', (event) => {
        pressed.set(event.clientX, event.clientY);
        dragged = false;
    });
    canvas.addEventListener('pointermove', (event) => {
        clearTimeout(timer);
        if (event.buttons !== 0) {
            dragged ||= pressed.distanceTo(new Vector2(event.clientX, event.clientY)) > CLICK_SLACK_PIXELS;
            onHover(null);
            return;
        }
        const point = at(event);
        timer = setTimeout(
            () => {
                const start = performance.now();
                onHover(find(point));
                cost = performance.now() - start;
            },
            cost > QUICK_MILLISECONDS ? cost : 0,
        );
    });
    canvas.addEventListener('pointerleave', () => {
        clearTimeout(timer);
        onHover(null);
    });
    canvas.addEventListener('click', (event) => dragged || onClick(find(at(event))));
}

/**
 * An edge that is near and in sight comes before the face that is hit.
 * @param {Vector2} point in the picture, from -1 to 1
 * @param {Camera} camera
 * @param {Body[]} bodies
 * @param {Plane[]} planes of a section
 * @returns {?Pick}
 */
export function pickAt(point, camera, bodies, planes) {
    const shown = bodies.filter((body) => body.visible);
    const isKept = (/** @type {Vector3} */ place) => planes.every((plane) => plane.distanceToPoint(place) >= 0);
    const rays = new Raycaster();
    rays.params.Line2 = { threshold: 2 * EDGE_REACH_PIXELS };

    /** @param {Vector2} through */
    function firstSurface(through) {
        rays.setFromCamera(through, camera);
        const hits = rays.intersectObjects(
            shown.flatMap((body) => body.skin ?? []),
            false,
        );
        return hits.find((hit) => isKept(hit.point));
    }

    /** @param {Vector3} place on an edge */
    function isInSight(place) {
        const { x, y } = place.clone().project(camera);
        const cover = firstSurface(new Vector2(x, y));
        const depth = rays.ray.origin.distanceTo(place);
        return !cover || cover.distance > depth * (1 - 1e-3);
    }

    rays.setFromCamera(point, camera);
    const edge = rays
        .intersectObjects(
            shown.flatMap((body) => (body.edges?.visible ? body.edges : [])),
            false,
        )
        .map((hit) => ({ hit, place: hit.pointOnLine ?? hit.point }))
        .filter(({ place }) => isKept(place))
        .sort(
            (a, b) =>
                a.place.distanceTo(a.hit.point) - b.place.distanceTo(b.hit.point) || a.hit.distance - b.hit.distance,
        )
        .slice(0, MAX_EDGES_TRIED)
        .find(({ place }) => isInSight(place));
    if (edge) {
        return picked(edge.hit, 'edge');
    }
    const face = firstSurface(point);
    return face && !isBehindCap(face, rays) ? picked(face, 'face') : null;
}

/**
 * Only through a section is a solid's face seen from the inside.
 * @param {Intersection} hit
 * @param {Raycaster} rays
 */
function isBehindCap({ object, face }, rays) {
    const normal = face?.normal.clone().transformDirection(object.matrixWorld);
    return /** @type {Body} */ (object.parent).topology.solid && Number(normal?.dot(rays.ray.direction)) > 0;
}

/**
 * @param {Intersection} hit
 * @param {Kind} kind
 */
function picked({ object, faceIndex, point }, kind) {
    const body = /** @type {Body} */ (object.parent);
    return { body, kind, index: body.indexOf(kind, Number(faceIndex)), at: body.worldToLocal(point.clone()).toArray() };
}
