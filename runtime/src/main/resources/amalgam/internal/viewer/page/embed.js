// The viewer without a server, for a frame in a static site. It shows the files PATH.glb and PATH.json, where PATH
// follows the # of its address, and tells the page round it whether that worked.
import { messageOf, showFault, showPlaceholder } from './notices.js';
import { offerPoses } from './pose.js';
import { Tree } from './tree.js';
import { Viewport } from './viewport.js';

try {
    const tree = new Tree(() => viewport.restyle());
    const viewport = new Viewport(tree);
    offerPoses(viewport);
    const [glb, json] = await Promise.all(['glb', 'json'].map(load));
    const outline = await json.json();
    tree.update(outline.members);
    await viewport.show({ glb: await glb.arrayBuffer(), outline });
    showPlaceholder(null);
    parent.postMessage('shown', location.origin);
} catch (error) {
    showFault('The model cannot be drawn', messageOf(error));
    parent.postMessage('failed', location.origin);
}

/** @param {string} extension */
async function load(extension) {
    const response = await fetch(`${location.hash.slice(1)}.${extension}`, { mode: 'same-origin' });
    if (!response.ok) {
        throw new Error(`${response.url} is missing`);
    }
    return response;
}
