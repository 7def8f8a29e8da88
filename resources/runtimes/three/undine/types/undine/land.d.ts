/** A piece of the land that is culled by itself. */
export class LandTile extends IdlingMesh {
    /** -1 where the waves never uncover it, 1 where they never cover it, and else 0. */
    side: number;
    /** @type {[low: number, high: number] | undefined} */
    heights: [low: number, high: number] | undefined;
}
/**
 * The preset's terrain, or the basin of its pool, with its origin at sea level. The geometry is the whole of it, for a
 * physics engine; of a relief it is an overview. Its children draw it.
 */
export class Land extends IdlingMesh {
    /** @type {LandTile[]} */
    tiles: LandTile[];
    /**
     * @param {import('../undine-surface.js').UndineSurface} surface
     * @param {{step: number, withBasin: boolean, needsSeabed: () => boolean, uniforms: import('./material.js').Uniforms}} options
     *   The water hides the seabed, unless `needsSeabed` says otherwise.
     */
    rebuild({ ground, reach, weather, seaLevel, flow }: import("../undine-surface.js").UndineSurface, { step, withBasin, needsSeabed, uniforms }: {
        step: number;
        withBasin: boolean;
        needsSeabed: () => boolean;
        uniforms: import("./material.js").Uniforms;
    }): void;
    setWater(lowest: number, highest: number, reach: number): void;
    follow(eye: number[], sharpness: number): void;
    dressTiles(): void;
    #private;
}
/**
 * A mesh that can sit out a pass. Rays go through it, as they do through the water.
 * @extends {THREE.Mesh<THREE.BufferGeometry, THREE.Material>}
 */
declare class IdlingMesh extends THREE.Mesh<THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap>, THREE.Material<THREE.MaterialEventMap>, THREE.Object3DEventMap> {
    constructor(geometry?: THREE.BufferGeometry<THREE.NormalBufferAttributes, THREE.BufferGeometryEventMap> | undefined, material?: THREE.Material<THREE.MaterialEventMap> | undefined);
    isDrawn: () => boolean;
    onBeforeRender(): void;
    onAfterRender(): void;
    onBeforeShadow: () => void;
    onAfterShadow: () => void;
    raycast(): void;
}
import * as THREE from 'three';
export {};
