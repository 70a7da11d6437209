// Starts the parts of the page, and passes the server's news to them.
import { byId, onKey } from './dom.js';
import { Downloads } from './downloads.js';
import { summary } from './figures.js';
import { Findings } from './findings.js';
import { messageOf, showFault, showPlaceholder, showState } from './notices.js';
import { Parameters } from './parameters.js';
import { offerPicks } from './picks.js';
import { offerPoses } from './pose.js';
import { fetchModel, fetchOffsets, fetchStep, follow } from './server.js';
import { Steps } from './steps.js';
import { offerThemes } from './theme.js';
import { Tree } from './tree.js';
import { Viewport } from './viewport.js';

/** @import { Outline, State } from './server.js' */

const tree = new Tree(() => viewport?.restyle());
const parameters = new Parameters();
const downloads = new Downloads(tree, parameters);
const viewport = startViewport();
const findings = viewport && new Findings(viewport);
const steps = viewport && new Steps(refresh);

/** @type {?State} */
let latest = null;
/** @type {?Awaited<ReturnType<typeof fetchModel>>} the last that worked */
let model = null;
/** @type {{step: ?number, source: number}} what the picture is of: a step of a build, or else a model */
let shown = { step: null, source: 0 };
let loading = Promise.resolve();

offerThemes();
onKey('Escape', () => tree.deselect());
follow((state) => {
    latest = state;
    showState(state);
    if (state) {
        parameters.update(state);
        steps?.update(state);
    }
    refresh();
});

function refresh() {
    loading = loading.then(catchUp);
}

function startViewport() {
    try {
        const started = new Viewport(tree);
        offerPicks(started, () => shown.step);
        offerPoses(started, fetchOffsets);
        return started;
    } catch (error) {
        showFault(
            'The model cannot be drawn',
            `It needs WebGL 2: switch that on, or try another browser. Parameters and downloads still work. (${messageOf(error)})`,
        );
        return null;
    }
}

/** Models and steps that were replaced while one was loading are skipped. */
async function catchUp() {
    try {
        if (latest) {
            await load(latest);
            showFault('The model did not load', null);
        }
    } catch (error) {
        showFault('The model did not load', messageOf(error));
    }
    const waiting = latest?.building ? 'Building the model…' : 'There is no model to show yet.';
    showPlaceholder(shown.source === 0 ? waiting : viewport ? null : 'There is no picture without WebGL.');
    findings?.update(shown.step === null && model !== null, latest?.building === false);
}

/** @param {State} state */
async function load(state) {
    if (state.model !== (model?.number ?? 0)) {
        model = state.model === 0 ? null : await fetchModel();
        tree.update(model?.outline.members ?? []);
        downloads.update(model?.outline ?? null);
    }
    const step = steps?.index() ?? null;
    const wanted = { step, source: step === null ? (model?.number ?? 0) : state.build };
    // A step would have to wait for the build under way, and then be of that one.
    if ((wanted.step === shown.step && wanted.source === shown.source) || (step !== null && state.building)) {
        return;
    }
    const picture = step === null ? model : await fetchStep(step);
    if (step !== null) {
        steps?.explain(picture?.outline ?? null);
    }
    await viewport?.show(picture);
    shown = wanted;
    showFigures(picture?.outline.exports.slice(0, step === null ? undefined : 1) ?? []);
}

/** @param {Outline['exports']} exports */
function showFigures(exports) {
    byId('summary').title = exports.map((figures) => `${figures.name}: ${summary(figures)}`).join('\n');
    byId('summary').textContent = exports.length > 1 ? `${exports.length} exports` : exports.map(summary).join();
}
