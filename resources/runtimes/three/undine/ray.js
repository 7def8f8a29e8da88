// Follows a ray to the surface, in the preset's axes.
import { HEADER } from './layout.js';

/** @typedef {import('../undine-surface.js').Vector} Vector */

const MOST_STEPS = 4000;

/**
 * The distance to the first crossing between `from` and `to`, or Infinity. `way` is a unit vector.
 * @type {(surface: import('../undine-surface.js').UndineSurface, origin: Vector, way: Vector, time: number, from: number, to: number) => number}
 */
export function crossingOf(surface, origin, way, time, from, to) {
  let [reach, shortest, slopeVariance, squeezeVariance] = [0.001, 10, 0, 0];
  for (const w of surface.waves) {
    reach += 2.8 * Math.abs(w.amplitude) * Math.max(surface.header[HEADER.greatestGain], 1);
    shortest = Math.min(shortest, (2 * Math.PI) / w.k);
    slopeVariance += ((w.amplitude * w.k) ** 2 * Math.max(w.sharpness, 1)) / 2;
    squeezeVariance += (w.sway * w.k) ** 2 / 2;
  }
  reach += 4 * Math.max(0, ...surface.wakePieces.map(({ amplitude }) => amplitude));
  const above = origin.y - surface.level;
  const { flow } = surface;
  const [top, bottom] = flow ? [Math.max(flow.highest - surface.level, 0) + reach + 4, Math.min(flow.lowest - surface.level, 0) - reach - 4] : [reach, -reach];
  if (way.y === 0 && (above > top || above < bottom)) return Infinity;
  const ends = way.y === 0 ? [from, to] : [(top - above) / way.y, (bottom - above) / way.y];
  let [near, far] = [Math.max(from, Math.min(...ends)), Math.min(to, Math.max(...ends))];

  /** @type {(along: number) => number} */
  const gapAt = (along) => origin.y + way.y * along - surface.height(origin.x + way.x * along, origin.z + way.z * along, time);
  const steepest = (3 * Math.sqrt(slopeVariance)) / Math.max(1 - 2 * Math.sqrt(squeezeVariance), 0.3);
  const closingRate = Math.max(Math.abs(way.y) + steepest * Math.hypot(way.x, way.z), 1e-9);
  const leastStep = Math.max(shortest / 8, (far - near) / MOST_STEPS);
  for (let gap = gapAt(near); near < far; ) {
    // A lake or a river has no slope to warn of it. Their pages reach three cells past the water.
    const amongFlow = flow && near < 1e4 ? (flow.cell * (flow.pageAt(origin.x + way.x * near, origin.z + way.z * near) < 0 ? 2 : 0.5)) / Math.hypot(way.x, way.z) : Infinity;
    const next = Math.min(far, near + Math.min(Math.max(Math.abs(gap) / closingRate, leastStep), amongFlow));
    const nextGap = gapAt(next);
    if (gap * nextGap <= 0) {
      for (far = next; far - near > 1e-5; ) {
        const middle = (near + far) / 2;
        [near, far] = gap * gapAt(middle) > 0 ? [middle, far] : [near, middle];
      }
      return far;
    }
    [near, gap] = [next, nextGap];
  }
  return Infinity;
}
