// Starts the parts of the page, and passes the server's news to them.
import { byId, onKey } from './dom.js';
import { Downloads } from './downloads.js';
import { messageOf, showFault, showPlaceholder, showState } from './notices.js';
import { Parameters } from './parameters.js';
import { offerPicks } from './picks.js';
import { fetchModel, follow } from './server.js';
import { offerThemes } from './theme.js';
import { Tree } from './tree.js';
import { Viewport } from './viewport.js';

/** @import { State } from './server.js' */

const tree = new Tree(() => viewport?.restyle());
const parameters = new Parameters();
const downloads = new Downloads(tree, parameters);
const viewport = startViewport();

/** @type {?State} */
let latest = null;
let shownModel = 0;
let loading = Promise.resolve();

offerThemes();
onKey('Escape', () => tree.deselect());
follow((state) => {
    latest = state;
    showState(state);
    if (state) {
        parameters.update(state);
    }
    loading = loading.then(catchUp);
});

function startViewport() {
    try {
        const started = new Viewport(tree);
        offerPicks(started);
        return started;
    } catch (error) {
        showFault(
            'The model cannot be drawn',
            `It needs WebGL 2: switch that on, or try another browser. Parameters and downloads still work. (${messageOf(error)})`,
        );
        return null;
    }
}

/** Models that were replaced while one was loading are skipped. */
async function catchUp() {
    try {
        if (latest && latest.model !== shownModel) {
            await show(latest.model === 0 ? null : await fetchModel());
            showFault('The model did not load', null);
        }
    } catch (error) {
        showFault('The model did not load', messageOf(error));
    }
    const waiting = latest?.building ? 'Building the model…' : 'There is no model to show yet.';
    showPlaceholder(shownModel === 0 ? waiting : viewport ? null : 'There is no picture without WebGL.');
}

/** @param {?Awaited<ReturnType<typeof fetchModel>>} model */
async function show(model) {
    const summaries = model?.outline.summaries ?? [];
    tree.update(model?.outline.members ?? []);
    downloads.update(model?.outline ?? null);
    await viewport?.show(model);
    shownModel = model?.number ?? 0;
    byId('summary').title = summaries.join('\n');
    byId('summary').textContent =
        summaries.length === 1
            ? summaries[0].replace(/.*: /, '').replaceAll(', ', ' · ')
            : model && `${summaries.length} exports`;
}
