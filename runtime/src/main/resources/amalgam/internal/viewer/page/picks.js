// Lets the pointer pick faces and edges in the viewport, which the server then measures.
import { onKey } from './dom.js';
import { Inspector } from './inspector.js';
import { Marks } from './marks.js';
import { followPointer, pickAt } from './picking.js';

/** @import { Viewport } from './viewport.js' */

/**
 * @param {Viewport} viewport
 * @param {() => ?number} shownStep null while the model itself is shown
 */
export function offerPicks(viewport, shownStep) {
    const { canvas, stage, planes } = viewport.parts;
    const marks = new Marks(planes);
    const inspector = new Inspector((picks, ends) => stage.redraw(() => marks.showPicks(picks, ends)), shownStep);
    stage.scene.add(marks);
    viewport.addEventListener('show', () => marks.showHover(null));
    viewport.addEventListener('restyle', () => inspector.prune());
    viewport.addEventListener('move', () => inspector.toggle(null));
    onKey('Escape', () => inspector.toggle(null));
    followPointer(canvas, {
        find: (point) => pickAt(point, viewport.parts.camera, viewport.parts.bodies, planes),
        onHover: (pick) => marks.showHover(pick) && stage.redraw(),
        onClick: (pick) => inspector.toggle(pick),
    });
}
