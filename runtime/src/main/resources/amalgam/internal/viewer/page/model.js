// Turns the server's glTF and outline into bodies, in millimetres with Z up.
import { Matrix4, Mesh, MeshPhysicalMaterial, Points, Texture } from 'three';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { Body, MILLIMETRES_A_METRE } from './body.js';
import { floats } from './packing.js';

/** @import { Material, Object3D, Plane } from 'three' */
/** @import { Topology } from './body.js' */
/** @import { Member, Outline, PackedBody } from './server.js' */

/**
 * @param {ArrayBuffer} glb
 * @param {Outline} outline
 * @param {Plane[]} planes that cut the bodies
 */
export async function loadBodies(glb, outline, planes) {
    const { scene } = await new GLTFLoader().parseAsync(glb, '');
    /** @type {Map<?number, Object3D>} a node of the glTF for each look */
    const nodes = new Map();
    scene.traverse((node) => 'look' in node.userData && nodes.set(node.userData.look, node));
    const topologies = new Map(Object.entries(outline.bodies).map(([key, packed]) => [key, unpack(packed)]));

    /** @type {(members: Member[]) => Body[]} */
    const bodiesOf = (members) =>
        members.flatMap((member) => {
            const [node, topology] = [nodes.get(member.look), topologies.get(member.body ?? '')];
            if (!node || !topology) {
                return bodiesOf(member.members);
            }
            const primitives = [node, ...node.children];
            const placement = new Matrix4().fromArray([...floats(member.placement ?? ''), 0, 0, 0, 1]).transpose();
            return new Body(member, topology, placement, planes, {
                surface: primitives.find((primitive) => primitive instanceof Mesh),
                vertices: primitives.find((primitive) => primitive instanceof Points),
            });
        });
    const bodies = bodiesOf(outline.members);
    new Set(bodies.flatMap((body) => body.surface?.material ?? [])).forEach((material) => adapt(material, planes));
    for (const { member, surface } of bodies) {
        if (member.role === 'pending' && surface) {
            // A sketch often lies on a face, and must win.
            Object.assign(surface.material, { polygonOffsetFactor: 0.5, polygonOffsetUnits: -8 });
        }
    }
    return { bodies, dispose: () => bodies.forEach(dispose) };
}

/**
 * @param {Material} material
 * @param {Plane[]} clippingPlanes
 */
function adapt(material, clippingPlanes) {
    // Faces step back a little, so that their edges show in full.
    Object.assign(material, { clippingPlanes, polygonOffset: true, polygonOffsetFactor: 1.5, polygonOffsetUnits: 2 });
    if (material instanceof MeshPhysicalMaterial) {
        material.attenuationDistance *= MILLIMETRES_A_METRE;
    }
}

/**
 * @param {PackedBody} packed
 * @returns {Topology}
 */
function unpack({ solid, faces, edges, points }) {
    const [counts, coordinates] = [floats(edges), floats(points)];
    const segments = new Float32Array(2 * (coordinates.length - 3 * counts.length));
    let [read, written] = [0, 0];
    for (const count of counts) {
        for (let i = 1; i < count; i++, read += 3, written += 6) {
            segments.set(coordinates.subarray(read, read + 6), written);
        }
        read += 3;
    }
    return {
        solid,
        segments,
        lines: segments.length > 0 ? new LineSegmentsGeometry().setPositions(segments) : null,
        ends: { face: runningSums(floats(faces)), edge: runningSums(counts.map((count) => count - 1)) },
    };
}

/** @param {Float32Array} counts */
function runningSums(counts) {
    let sum = 0;
    return Array.from(counts, (count) => (sum += count));
}

/** @param {Body} body */
function dispose(body) {
    body.traverse((part) => {
        if (part instanceof Mesh || part instanceof Points) {
            part.geometry.dispose();
            part.material.dispose();
            Object.values(part.material).forEach((value) => value instanceof Texture && value.dispose());
        }
    });
}
