/** The width of the float texture that `pack` fills. */
export const FRAME_TEXELS: number;
/**
 * @typedef {import('./undine/package.js').Chunk} Chunk
 * @typedef {{shape: number, x: number, z: number, k: number, omega: number, phase: number, amplitude: number,
 *   sway: number, sharpness: number, mean: number, layer: number, start: number, spread: number, decay: number,
 *   repeat: number}} Wave
 * @typedef {{x: number, y: number, z: number}} Vector
 * @typedef {{height: number, normal: Vector, velocity: Vector}} Sample
 */
export class UndineSurface {
    /**
     * Throws an Error that says why, if the package cannot be read.
     * @param {ArrayBuffer | Uint8Array | Package} file The preset's .bytes file, or another surface's `package` to share.
     * @param {string} [source] What the error calls it.
     */
    constructor(file: ArrayBuffer | Uint8Array | Package, source?: string);
    package: Package;
    header: Float64Array<ArrayBufferLike>;
    shading: Float64Array<ArrayBufferLike>;
    codes: Uint16Array<ArrayBuffer>;
    isPaged: boolean;
    /** The base state's, at no tide. The ground's heights are above it. */
    seaLevel: number;
    /** Null for a preset with no states and no tide. */
    weather: UndineWeather | null;
    ground: Ground;
    /** Null for a preset with no lakes and no rivers. */
    flow: Flow | null;
    openBodies(): UndineSurface[];
    /**
     * For Undine's own use.
     * @type {import('./undine/generated/bounds.js').WaterBounds}
     */
    get bounds(): import("./undine/generated/bounds.js").WaterBounds;
    /**
     * Whether it is an outline, a stream or a waterfall, and does not reach the horizon.
     * @type {boolean}
     */
    get isBounded(): boolean;
    isWithinBounds(point: Vector): boolean;
    setOutline(corners: {
        x: number;
        z: number;
    }[] | null, depth: number, fade: number): void;
    /**
     * The level of the water, as of the last `settle`.
     * @type {number}
     */
    get level(): number;
    /**
     * How fast it rises.
     * @type {number}
     */
    get rise(): number;
    /**
     * How far the waves usually reach from sea level.
     * @type {number}
     */
    get reach(): number;
    /**
     * Copies of the preset's own, and after them those of `addRipple`. It is the same array until they change.
     * @type {Wave[]}
     */
    get waves(): Wave[];
    /**
     * Copies of the waves of the states that its zones hold.
     * @type {Wave[]}
     */
    get heldWaves(): Wave[];
    /**
     * Whether the preset or the game has given it any.
     * @type {boolean}
     */
    get hasZones(): boolean;
    set zoneNumbers(numbers: number[]);
    /**
     * The game's zones, as UndineZone's `numbersFor` gives them, one after another.
     * @type {number[]}
     */
    get zoneNumbers(): number[];
    isReachedBy(row: number[]): boolean;
    /** @type {number} */
    get ownWaveCount(): number;
    /**
     * Copies of the pieces of all the wakes that make waves, the newest first.
     * @type {import('./undine/trail.js').Piece[]}
     */
    get wakePieces(): import("./undine/trail.js").Piece[];
    settle(time: number): void;
    waterAt(time: number): import("./undine/generated/wave-table.js").Water;
    look(time: number): Map<string, number[]>;
    /**
     * The package's parts by name, with the textures decoded and the meshes made.
     * @type {Map<string, Chunk>}
     */
    get chunks(): Map<string, Chunk>;
    height(x: number, z: number, time: number): number;
    sample(x: number, z: number, time: number): Sample;
    velocity(point: Vector, time: number): Vector;
    groundHeight(x: number, z: number): number;
    raycast(origin: Vector, way: Vector, time: number, maxDistance?: number, minDistance?: number): number;
    drift(x: number, z: number): Vector;
    current(x: number, z: number, time: number): Vector;
    clearance(above: number): number;
    followWake(trail: UndineTrail, x: number, z: number, velocityX: number, velocityZ: number, time: number, wetness?: number): boolean;
    addRipple(x: number, z: number, time: number, amplitude?: number, wavelength?: number): void;
    pack(camera: Vector, time: number, frame: Float32Array): Vector;
    #private;
}
export type Chunk = import("./undine/package.js").Chunk;
export type Wave = {
    shape: number;
    x: number;
    z: number;
    k: number;
    omega: number;
    phase: number;
    amplitude: number;
    sway: number;
    sharpness: number;
    mean: number;
    layer: number;
    start: number;
    spread: number;
    decay: number;
    repeat: number;
};
export type Vector = {
    x: number;
    y: number;
    z: number;
};
export type Sample = {
    height: number;
    normal: Vector;
    velocity: Vector;
};
import { UndineTrail } from './undine/trail.js';
import { UndineWeather } from './undine/weather.js';
import { Package } from './undine/package.js';
import { Ground } from './undine/ground.js';
import { Flow } from './undine/flow.js';
export { UndineTrail, UndineWeather };
