export function crossingOf(surface: import("../undine-surface.js").UndineSurface, origin: Vector, way: Vector, time: number, from: number, to: number): number;
export type Vector = import("../undine-surface.js").Vector;
