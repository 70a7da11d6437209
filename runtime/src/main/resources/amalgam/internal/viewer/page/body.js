// One placed body: its faces, its edges, and which triangles and segments belong to which.
import {
    Box3,
    Color,
    DoubleSide,
    Group,
    Matrix4,
    Mesh,
    MeshBasicMaterial,
    Points,
    PointsMaterial,
    Vector3,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LEVEL_COLORS, PICK_COLORS } from './theme.js';

/** @import { BufferGeometry, Material, Plane } from 'three' */
/** @import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js' */
/** @import { Member } from './server.js' */
/** @import { Palette } from './theme.js' */

/**
 * @typedef {'face' | 'edge'} Kind
 * @typedef {object} Topology what the copies of a body share
 * @property {boolean} solid
 * @property {Float32Array} segments both ends of each step along the edges
 * @property {?LineSegmentsGeometry} lines
 * @property {Record<Kind, number[]>} ends where each face ends among the triangles, and each edge among the segments
 */

export const MILLIMETRES_A_METRE = 1000;
export const FROM_GLTF = new Matrix4().makeRotationX(Math.PI / 2).scale(new Vector3().setScalar(MILLIMETRES_A_METRE));

/** Dark edges would be lost on a body that is darker than this. */
const DARKEST = 0.03;

/** @type {Record<string, {color: string, linewidth: number, order: number}>} these roles show through all else */
const MARKS = {
    selected: { color: LEVEL_COLORS.warning, linewidth: 2.5, order: 2 },
    fault: { color: LEVEL_COLORS.error, linewidth: 5, order: 3 },
};

export class Body extends Group {
    /** @type {?Mesh<BufferGeometry, Material>} */
    surface = null;
    /** @type {?Mesh} the surface from both sides: a tint while it is selected, and what rays are cast at */
    skin = null;
    /** @type {?LineSegments2} */
    edges = null;
    box = new Box3();
    /** From where the script puts it to where the picture has it. */
    displacement = new Matrix4();
    #homeBox;
    /** @type {(Mesh | Points)[]} */
    #primitives = [];

    /**
     * @param {Member} member
     * @param {Topology} topology
     * @param {Matrix4} placement
     * @param {Plane[]} clippingPlanes
     * @param {{surface?: Mesh, vertices?: Points}} primitives in the units and axes of glTF
     */
    constructor(member, topology, placement, clippingPlanes, { surface, vertices }) {
        super();
        this.member = member;
        this.topology = topology;
        this.home = placement;
        this.matrixAutoUpdate = false;
        this.matrix.copy(placement);
        const mark = MARKS[member.role ?? ''];
        const look = {
            clippingPlanes,
            toneMapped: false,
            ...(mark ? { color: mark.color, depthTest: false, transparent: true } : { color: PICK_COLORS[0] }),
        };
        if (surface) {
            this.surface = this.#adopt(new Mesh(surface.geometry, /** @type {Material} */ (surface.material)));
            const tint = new MeshBasicMaterial({
                ...look,
                side: DoubleSide,
                forceSinglePass: true,
                transparent: true,
                opacity: 0.3,
                depthWrite: false,
            });
            this.#primitives.push(this.surface);
            this.skin = this.#adopt(new Mesh(surface.geometry, tint));
        }
        if (vertices) {
            const dots = new PointsMaterial({ ...look, size: mark ? 11 : 7, sizeAttenuation: false });
            this.#primitives.push(this.#adopt(new Points(vertices.geometry, dots)));
        }
        if (topology.lines) {
            this.edges = new LineSegments2(topology.lines, new LineMaterial(look));
            this.edges.renderOrder = mark?.order ?? 1;
            this.edges.material.linewidth = mark?.linewidth ?? 1;
            this.add(this.edges);
        }
        this.updateMatrixWorld(true);
        this.forEachPoint((point) => this.box.expandByPoint(point));
        this.#homeBox = this.box.clone();
    }

    /**
     * @param {Matrix4} displacement
     * @returns {boolean} whether it has moved
     */
    displace(displacement) {
        if (displacement.equals(this.displacement)) {
            return false;
        }
        this.displacement = displacement;
        this.matrix.multiplyMatrices(displacement, this.home);
        this.updateMatrixWorld(true);
        this.box.copy(this.#homeBox).applyMatrix4(displacement);
        return true;
    }

    /**
     * @param {Palette} palette
     * @param {boolean} withEdges curves show even without
     * @param {boolean} selected
     */
    restyle(palette, withEdges, selected) {
        if (this.skin) {
            this.skin.visible = selected;
        }
        if (this.edges && !MARKS[this.member.role ?? '']) {
            const { color, colored } = this.member;
            const own = color.slice(0, '#rrggbb'.length);
            const dark = Math.max(...new Color(own).toArray()) < DARKEST;
            const usual = this.surface ? (dark ? palette.text : palette.edge) : colored ? own : palette.curve;
            this.edges.material.color.set(selected ? PICK_COLORS[0] : usual);
            this.edges.material.linewidth = this.surface ? 1.2 : selected ? 4 : 2.2;
            this.edges.visible = withEdges || !this.surface;
        }
    }

    /** @param {(point: Vector3) => void} visit gets each point where it stands, and may change it but not keep it */
    forEachPoint(visit) {
        const point = new Vector3();
        for (const { geometry, matrixWorld } of this.#primitives) {
            for (let i = 0; i < geometry.attributes.position.count; i++) {
                visit(point.fromBufferAttribute(geometry.attributes.position, i).applyMatrix4(matrixWorld));
            }
        }
        for (let i = 0; i < this.topology.segments.length; i += 3) {
            visit(point.fromArray(this.topology.segments, i).applyMatrix4(this.matrixWorld));
        }
    }

    /**
     * Which face a triangle belongs to, or which edge a segment.
     * @param {Kind} kind
     * @param {number} piece
     */
    indexOf(kind, piece) {
        return this.topology.ends[kind].findIndex((end) => piece < end);
    }

    /**
     * The corners of a face's triangles, or the ends of an edge's segments, where they stand.
     * @param {Kind} kind
     * @param {number} index
     */
    pointsOf(kind, index) {
        const ends = this.topology.ends[kind];
        const [first, count] = [ends[index - 1] ?? 0, ends[index] - (ends[index - 1] ?? 0)];
        if (kind === 'edge' || !this.surface) {
            return Array.from({ length: 2 * count }, (_, i) =>
                new Vector3().fromArray(this.topology.segments, 3 * (2 * first + i)).applyMatrix4(this.matrixWorld),
            );
        }
        const { geometry, matrixWorld } = this.surface;
        return Array.from({ length: 3 * count }, (_, i) =>
            new Vector3()
                .fromBufferAttribute(geometry.attributes.position, Number(geometry.index?.getX(3 * first + i)))
                .applyMatrix4(matrixWorld),
        );
    }

    /**
     * @template {Mesh | Points} T
     * @param {T} primitive
     */
    #adopt(primitive) {
        primitive.applyMatrix4(FROM_GLTF);
        this.add(primitive);
        return primitive;
    }
}
