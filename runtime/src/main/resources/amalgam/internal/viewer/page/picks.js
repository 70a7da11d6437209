// Lets the pointer pick faces and edges in the viewport, which the server then measures.
import { onKey } from './dom.js';
import { Inspector } from './inspector.js';
import { Marks } from './marks.js';
import { followPointer, pickAt } from './picking.js';

/** @import { Viewport } from './viewport.js' */

/** @param {Viewport} viewport */
export function offerPicks(viewport) {
    const { canvas, stage, planes } = viewport.parts;
    const marks = new Marks(planes);
    const inspector = new Inspector((picks, ends) => stage.redraw(() => marks.showPicks(picks, ends)));
    stage.scene.add(marks);
    viewport.addEventListener('show', () => marks.showHover(null));
    viewport.addEventListener('restyle', () => inspector.prune());
    onKey('Escape', () => inspector.toggle(null));
    followPointer(canvas, {
        find: (point) => pickAt(point, viewport.parts.camera, viewport.parts.bodies, planes),
        onHover: (pick) => marks.showHover(pick) && stage.redraw(),
        onClick: (pick) => inspector.toggle(pick),
    });
}
