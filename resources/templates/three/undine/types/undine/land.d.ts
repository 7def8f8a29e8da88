/**
 * A piece of the land that is culled by itself.
 * @extends {THREE.Mesh<THREE.BufferGeometry, THREE.Material>}
 */
export class LandTile extends THREE.Mesh<THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap>, THREE.Material<THREE.MaterialEventMap>, THREE.Object3DEventMap> {
    constructor(geometry?: THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap> | undefined, material?: THREE.Material<THREE.MaterialEventMap> | undefined);
    /** -1 where the waves never uncover it, 1 where they never cover it, and else 0. */
    side: number;
    /** Where there is a mask, or no water is drawn, the main picture needs the seabed too. */
    needsSeabed: () => boolean;
}
/**
 * The preset's terrain, or the basin of its pool, with its origin at sea level. The geometry is the whole of it, for a
 * physics engine or a raycaster. Its children draw it.
 * @extends {THREE.Mesh<THREE.BufferGeometry, THREE.Material>}
 */
export class Land extends THREE.Mesh<THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap>, THREE.Material<THREE.MaterialEventMap>, THREE.Object3DEventMap> {
    constructor(geometry?: THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap> | undefined, material?: THREE.Material<THREE.MaterialEventMap> | undefined);
    /** @type {LandTile[]} */
    tiles: LandTile[];
    /**
     * @param {import('../undine-surface.js').UndineSurface} surface
     * @param {{step: number, withBasin: boolean, needsSeabed: () => boolean}} options
     */
    rebuild({ ground, reach }: import("../undine-surface.js").UndineSurface, { step, withBasin, needsSeabed }: {
        step: number;
        withBasin: boolean;
        needsSeabed: () => boolean;
    }): void;
    dressTiles(): void;
}
import * as THREE from 'three';
