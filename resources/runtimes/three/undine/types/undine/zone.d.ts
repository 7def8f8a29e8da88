/**
 * A circle in which the water differs: a calm round a ship, a whirlpool, a travelling squall. Add it anywhere in the
 * water's scene, and move it or change it at any time; the water finds it when it advances. It does nothing while
 * hidden. Its scale and its height are ignored. Up to 16 act on a water at once, on top of the preset's own zones.
 */
export class UndineZone extends THREE.Object3D<THREE.Object3DEventMap> {
    /** @param {Partial<Pick<UndineZone, Setting | 'color' | 'current'>>} [settings] */
    constructor(settings?: Partial<Pick<UndineZone, Setting | "color" | "current">>);
    /** @readonly */
    readonly isUndineZone: true;
    /** It has its full effect up to this distance, in metres. */
    radius: number;
    /** It fades out over this distance beyond. A feather that would tear the waves is widened. */
    feather: number;
    /** From 0 to 1, to fade it in and out. */
    strength: number;
    /** Multiplies wave heights, by 0 to 4. */
    waves: number;
    /** 0 scales all waves, and 1 to 3 only the layers of group A, B or C. */
    group: number;
    /** The least foam there, from 0 to 1. */
    foam: number;
    /** Multiplies how far one can see into the water. */
    clarity: number;
    /** The water's colour there, as far as `colorShare` says. */
    color: THREE.Color;
    colorShare: number;
    /** In m/s, along this object's own x and z. */
    current: THREE.Vector3;
    /** The speed of a whirlpool at `core` from its centre. A positive one turns from +x toward +z. */
    swirl: number;
    core: number;
    /** The name of a weather state that it holds, or nothing. */
    state: string;
    copy(source: UndineZone, recursive?: boolean): this;
    numbersFor(water: import("./sea.js").UndineSea): number[];
}
export type Setting = (typeof NUMBERS)[number] | "state";
import * as THREE from 'three';
/** The settings that go into a row as they are. */
declare const NUMBERS: readonly ["radius", "feather", "strength", "waves", "group", "foam", "clarity", "colorShare", "swirl", "core"];
export {};
