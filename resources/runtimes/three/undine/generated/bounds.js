// Generated from Undine's core/runtime/undine/portable/bounds.hpp. Do not edit.
// The bounds of water that does not reach the horizon: an outline, a stream's path, or a waterfall.
// shaders/surface/bounds.glsl is the same for the GPU.
import { isIndex, isWithin, shortestLength } from './arguments.js';
import { smoothly } from './filters.js';
import { BOUNDARY, BOUNDARY_KIND, BOUNDARY_POINT, FALL_POINT, LIMIT, STRIP } from '../layout.js';
import { Vec2, Vec3, endless } from './vec.js';

/**
 * A view of a package's parts `boundary` and `boundaryPoints`. It owns nothing. Heights are above the water's level.
 */
export class WaterBounds {
  kind = BOUNDARY_KIND.open;
  /** @type {Float64Array} */
  numbers = new Float64Array(0);
  /** @type {Float64Array} */
  points = new Float64Array(0);
  count = 0;
  /** From the surface down to the floor. */
  depth = 0;
  /** The waves grow to their full height over this distance from the edge. */
  fade = 1;
  width = 0;
  /** The corners of a box round the surface. */
  lowX = 0;
  lowY = 0;
  lowZ = 0;
  highX = 0;
  highY = 0;
  highZ = 0;
  /** The greatest slope of a stream. */
  steepest = 0;
}

/** What the bounds say of one place. */
export class BoundsSpot {
  /** The distance to the edge. It is negative outside. */
  edge = 0;
  /** The gradient of that distance. */
  inwardX = 0;
  inwardZ = 0;
  /** Of a stream's surface at rest, above the water's level. */
  lift = 0;
  slopeX = 0;
  slopeZ = 0;
  currentX = 0;
  currentZ = 0;
  /** It falls to 0 where a stream fades into the water that it joins. */
  cover = 1;

  /** @type {(other: BoundsSpot) => this} */
  assign(other) {
    this.edge = other.edge;
    this.inwardX = other.inwardX;
    this.inwardZ = other.inwardZ;
    this.lift = other.lift;
    this.slopeX = other.slopeX;
    this.slopeZ = other.slopeZ;
    this.currentX = other.currentX;
    this.currentZ = other.currentZ;
    this.cover = other.cover;
    return this;
  }
}

export const stripColumns = STRIP.columns;
export const outlineCells = STRIP.outlineCells;
export const fallColumns = STRIP.fallColumns;
export const fallRows = STRIP.fallRows;
export const puffColumns = STRIP.puffColumns;

/**
 * Whether the water is an outline or a stream.
 * @param {WaterBounds} bounds
 * @returns {boolean}
 */
export function hasEdge(bounds) {
  return bounds.kind === BOUNDARY_KIND.outline || bounds.kind === BOUNDARY_KIND.stream;
}

/**
 * Whether it has a box: it is an outline, a stream or a waterfall.
 * @param {WaterBounds} bounds
 * @returns {boolean}
 */
export function isBoxed(bounds) {
  return hasEdge(bounds) || bounds.kind === BOUNDARY_KIND.fall;
}

/**
 * Whether it is an outline that an even grid can draw, in place of the sea's rings.
 * @param {WaterBounds} bounds
 * @returns {boolean}
 */
export function isSmallOutline(bounds) {
  const span = Math.max(bounds.highX - bounds.lowX, bounds.highZ - bounds.lowZ);
  return bounds.kind === BOUNDARY_KIND.outline && span <= STRIP.outlineSpan;
}

/**
 * @param {WaterBounds} bounds
 * @param {number} index
 * @param {number} field
 * @returns {number}
 */
export function pointNumber(bounds, index, field) {
  return bounds.points[index * BOUNDARY_POINT.size + field];
}

/**
 * @param {WaterBounds} bounds
 * @param {number} index
 * @returns {import('./vec.js').Vec3}
 */
export function boundsPoint(bounds, index) {
  const first = index * BOUNDARY_POINT.size;
  const result1 = new Vec3();
  result1.x = bounds.points[first + BOUNDARY_POINT.x];
  result1.y = bounds.points[first + BOUNDARY_POINT.y];
  result1.z = bounds.points[first + BOUNDARY_POINT.z];
  return result1;
}

/**
 * It bisects the bend at a stream's point, and is as long as the mitre there.
 * @param {WaterBounds} bounds
 * @param {number} index
 * @returns {import('./vec.js').Vec2}
 */
export function streamTangent(bounds, index) {
  const first = index * BOUNDARY_POINT.size;
  const result1 = new Vec2();
  result1.x = bounds.points[first + BOUNDARY_POINT.tangentX];
  result1.z = bounds.points[first + BOUNDARY_POINT.tangentZ];
  return result1;
}

/**
 * The cells of a stream's mesh along its length.
 * @param {WaterBounds} bounds
 * @returns {number}
 */
export function streamRows(bounds) {
  return Math.trunc(pointNumber(bounds, bounds.count - 1, BOUNDARY_POINT.row));
}

/**
 * How many corners the edge has. A stream's runs down one bank and back up the other.
 * @param {WaterBounds} bounds
 * @returns {number}
 */
export function cornerCount(bounds) {
  return bounds.kind === BOUNDARY_KIND.stream ? 2 * bounds.count : bounds.count;
}

/**
 * @param {WaterBounds} bounds
 * @param {number} corner
 * @returns {import('./vec.js').Vec3}
 */
export function boundsCorner(bounds, corner) {
  if (bounds.kind !== BOUNDARY_KIND.stream) {
    const found1 = boundsPoint(bounds, corner);
    const result1 = new Vec3();
    result1.x = found1.x;
    result1.y = found1.y;
    result1.z = found1.z;
    return result1;
  }
  const index = corner < bounds.count ? corner : 2 * bounds.count - 1 - corner;
  const across = (corner < bounds.count ? 0.5 : -0.5) * bounds.width;
  const found2 = boundsPoint(bounds, index);
  const middleX = found2.x;
  const middleY = found2.y;
  const middleZ = found2.z;
  const found3 = streamTangent(bounds, index);
  const tangentX = found3.x;
  const tangentZ = found3.z;
  const result2 = new Vec3();
  result2.x = middleX + -tangentZ * across;
  result2.y = middleY;
  result2.z = middleZ + tangentX * across;
  return result2;
}

/**
 * A point of a waterfall's sheet: `along` its lip from 0 to 1, `ahead` of the lip and `drop` below it.
 * @param {WaterBounds} bounds
 * @param {number} along
 * @param {number} ahead
 * @param {number} drop
 * @returns {import('./vec.js').Vec3}
 */
export function sheetPoint(bounds, along, ahead, drop) {
  const numbers = bounds.numbers;
  const firstX = numbers[BOUNDARY.lipX];
  const firstY = numbers[BOUNDARY.lipY];
  const firstZ = numbers[BOUNDARY.lipZ];
  const lastX = numbers[BOUNDARY.lipEndX];
  const lastY = numbers[BOUNDARY.lipEndY];
  const lastZ = numbers[BOUNDARY.lipEndZ];
  const fallenX = numbers[BOUNDARY.headingX] * ahead;
  const fallenY = -drop;
  const fallenZ = numbers[BOUNDARY.headingZ] * ahead;
  const result1 = new Vec3();
  result1.x = firstX + (lastX - firstX) * along + fallenX;
  result1.y = firstY + (lastY - firstY) * along + fallenY;
  result1.z = firstZ + (lastZ - firstZ) * along + fallenZ;
  return result1;
}

/**
 * The radius of the white water where a fall comes down at a speed. It grows with the momentum that arrives.
 * @param {WaterBounds} fall
 * @param {number} speed
 * @returns {number}
 */
export function plungeRadius(fall, speed) {
  return 0.25 + 0.8 * Math.sqrt(fall.numbers[BOUNDARY.discharge] * speed);
}

/**
 * @param {WaterBounds} bounds
 * @param {number} pointX
 * @param {number} pointY
 * @param {number} pointZ
 * @param {number} margin
 * @returns {void}
 */
export function growBounds(bounds, pointX, pointY, pointZ, margin) {
  const lowX = bounds.lowX;
  const lowY = bounds.lowY;
  const lowZ = bounds.lowZ;
  const highX = bounds.highX;
  const highY = bounds.highY;
  const highZ = bounds.highZ;
  bounds.lowX = Math.min(lowX, pointX - margin);
  bounds.lowY = Math.min(lowY, pointY);
  bounds.lowZ = Math.min(lowZ, pointZ - margin);
  bounds.highX = Math.max(highX, pointX + margin);
  bounds.highY = Math.max(highY, pointY);
  bounds.highZ = Math.max(highZ, pointZ + margin);
}

/**
 * @param {WaterBounds} bounds
 * @returns {void}
 */
export function measureFall(bounds) {
  // how far its rings and its mist reach
  const ringRadii = 3;
  const last = bounds.count - 1;
  const margin = ringRadii * plungeRadius(bounds, pointNumber(bounds, last, FALL_POINT.speed));
  const ahead = pointNumber(bounds, last, FALL_POINT.ahead);
  const drop = pointNumber(bounds, last, FALL_POINT.drop);
  for (let end = 0; end < 2; end++) {
    const found1 = sheetPoint(bounds, end, 0, 0);
    growBounds(bounds, found1.x, found1.y, found1.z, margin);
    const found2 = sheetPoint(bounds, end, ahead, drop);
    growBounds(bounds, found2.x, found2.y, found2.z, margin);
  }
}

/**
 * @param {WaterBounds} bounds
 * @returns {void}
 */
export function measureStream(bounds) {
  for (let i = 1; i < bounds.count; i++) {
    const found1 = boundsPoint(bounds, i);
    const lastX = found1.x;
    const lastY = found1.y;
    const lastZ = found1.z;
    const found2 = boundsPoint(bounds, i - 1);
    const firstX = found2.x;
    const firstY = found2.y;
    const firstZ = found2.z;
    const stepX = lastX - firstX;
    const stepY = lastY - firstY;
    const stepZ = lastZ - firstZ;
    bounds.steepest = Math.max(bounds.steepest, Math.abs(stepY) / (Math.sqrt(stepX * stepX + stepZ * stepZ) + 1e-6));
  }
}

/**
 * Whether these may be given to readBounds. `numbers` must have layout::boundary::size of them.
 * @param {Float64Array} numbers
 * @param {Float64Array} points
 * @param {number} count
 * @returns {boolean}
 */
export function areSoundBounds(numbers, points, count) {
  const kind = numbers[BOUNDARY.kind];
  if (!isIndex(kind, BOUNDARY_KIND.count) || count > BOUNDARY.mostPoints) {
    return false;
  }
  if (!isIndex(numbers[BOUNDARY.variant], BOUNDARY.mostBodies + 1)) {
    return false;
  }
  if (kind === BOUNDARY_KIND.open || kind === BOUNDARY_KIND.inland) {
    return true;
  }
  for (let i = 0; i < BOUNDARY.size; i++) {
    if (!isWithin(numbers[i], LIMIT.distance)) {
      return false;
    }
  }
  const size = BOUNDARY_POINT.size;
  for (let i = 0; i < count * size; i++) {
    if (!isWithin(points[i], LIMIT.distance)) {
      return false;
    }
  }
  const leastCount = kind === BOUNDARY_KIND.outline ? 3 : 2;
  if (count < leastCount || numbers[BOUNDARY.depth] < 0 || numbers[BOUNDARY.fade] < shortestLength) {
    return false;
  }
  if (kind === BOUNDARY_KIND.stream) {
    return isIndex(points[(count - 1) * size + BOUNDARY_POINT.row], STRIP.mostRows + 1);
  }
  if (kind === BOUNDARY_KIND.outline) {
    return true;
  }
  return (
    count === fallRows + 1 && numbers[BOUNDARY.discharge] >= 0 && points[(count - 1) * size + FALL_POINT.speed] >= 0
  );
}

/**
 * These two fill the arrays, which must start as zeros, for an outline that a game gives.
 * @param {Float64Array} numbers
 * @param {number} depth
 * @param {number} fade
 * @returns {void}
 */
export function writeOutline(numbers, depth, fade) {
  numbers[BOUNDARY.kind] = BOUNDARY_KIND.outline;
  numbers[BOUNDARY.depth] = depth;
  numbers[BOUNDARY.fade] = fade;
  numbers[BOUNDARY.replacesSea] = 1;
  numbers[BOUNDARY.parent] = -1;
}

/**
 * @param {Float64Array} points
 * @param {number} index
 * @param {number} cornerX
 * @param {number} cornerZ
 * @returns {void}
 */
export function writeCorner(points, index, cornerX, cornerZ) {
  const first = index * BOUNDARY_POINT.size;
  points[first + BOUNDARY_POINT.x] = cornerX;
  points[first + BOUNDARY_POINT.z] = cornerZ;
}

/**
 * @param {WaterBounds} bounds
 * @param {Float64Array} numbers
 * @param {Float64Array} points
 * @param {number} count
 * @returns {void}
 */
export function readBounds(bounds, numbers, points, count) {
  bounds.kind = Math.trunc(numbers[BOUNDARY.kind]);
  bounds.numbers = numbers;
  bounds.points = points;
  bounds.count = count;
  bounds.depth = numbers[BOUNDARY.depth];
  bounds.fade = numbers[BOUNDARY.fade];
  bounds.width = numbers[BOUNDARY.width];
  bounds.lowX = endless;
  bounds.lowY = endless;
  bounds.lowZ = endless;
  bounds.highX = -endless;
  bounds.highY = -endless;
  bounds.highZ = -endless;
  bounds.steepest = 0;
  if (bounds.kind === BOUNDARY_KIND.fall) {
    measureFall(bounds);
  }
  if (bounds.kind === BOUNDARY_KIND.stream) {
    measureStream(bounds);
  }
  const corners = hasEdge(bounds) ? cornerCount(bounds) : 0;
  for (let corner = 0; corner < corners; corner++) {
    const found1 = boundsCorner(bounds, corner);
    growBounds(bounds, found1.x, found1.y, found1.z, 0);
  }
}

/**
 * Inside is where a line from the place crosses the outline an odd number of times.
 * @param {WaterBounds} bounds
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {BoundsSpot}
 */
export function outlineSpotAt(bounds, placeX, placeZ) {
  const points = bounds.points;
  const size = BOUNDARY_POINT.size;
  const last = (bounds.count - 1) * size;
  let fromX = points[last + BOUNDARY_POINT.x] - placeX;
  let fromZ = points[last + BOUNDARY_POINT.z] - placeZ;
  let nearest = endless;
  let toEdgeX = 0;
  let toEdgeZ = 0;
  let sign = -1;
  for (let i = 0; i < bounds.count; i++) {
    const at = i * size;
    const toX = points[at + BOUNDARY_POINT.x] - placeX;
    const toZ = points[at + BOUNDARY_POINT.z] - placeZ;
    const sideX = toX - fromX;
    const sideZ = toZ - fromZ;
    const along = Math.min(Math.max(-(fromX * sideX + fromZ * sideZ) / (sideX * sideX + sideZ * sideZ + 1e-30), 0), 1);
    const armX = fromX + sideX * along;
    const armZ = fromZ + sideZ * along;
    if (armX * armX + armZ * armZ < nearest) {
      nearest = armX * armX + armZ * armZ;
      toEdgeX = armX;
      toEdgeZ = armZ;
    }
    if (fromZ > 0 !== toZ > 0 && fromX - (fromZ * sideX) / sideZ > 0) {
      sign = -sign;
    }
    fromX = toX;
    fromZ = toZ;
  }
  const spot = new BoundsSpot();
  spot.edge = sign * Math.sqrt(nearest);
  const factor1 = -sign / (Math.sqrt(nearest) + 1e-30);
  spot.inwardX = toEdgeX * factor1;
  spot.inwardZ = toEdgeZ * factor1;
  return spot;
}

/**
 * The mitres cut a stream into cells. Past its ends a place is outside, at the height of the nearest point.
 * @param {WaterBounds} bounds
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {BoundsSpot}
 */
export function streamSpotAt(bounds, placeX, placeZ) {
  const slack = 1e-6;
  const points = bounds.points;
  const size = BOUNDARY_POINT.size;
  const spot = new BoundsSpot();
  spot.edge = -endless;
  let beforeX = 0;
  let beforeY = 0;
  let beforeZ = 0;
  let tangentBeforeX = 0;
  let tangentBeforeZ = 0;
  let past = -1;
  for (let i = 0; i < bounds.count; i++) {
    const at = i * size;
    const pointX = points[at + BOUNDARY_POINT.x];
    const pointY = points[at + BOUNDARY_POINT.y];
    const pointZ = points[at + BOUNDARY_POINT.z];
    const tangentX = points[at + BOUNDARY_POINT.tangentX];
    const tangentZ = points[at + BOUNDARY_POINT.tangentZ];
    const armX = placeX - pointX;
    const armZ = placeZ - pointZ;
    const left = -(armX * tangentX + armZ * tangentZ);
    const apart = -Math.sqrt(armX * armX + armZ * armZ) - slack;
    if (apart > spot.edge) {
      spot.edge = apart;
      spot.lift = pointY;
    }
    if (past >= -slack && left >= -slack && past + left > slack) {
      const stepX = pointX - beforeX;
      const stepY = pointY - beforeY;
      const stepZ = pointZ - beforeZ;
      const factor1 = 1 / (Math.sqrt(stepX * stepX + stepZ * stepZ) + 1e-30);
      const wayX = stepX * factor1;
      const wayZ = stepZ * factor1;
      const across = wayX * armZ - wayZ * armX;
      const edge = 0.5 * bounds.width - Math.abs(across);
      if (edge > spot.edge) {
        const span = past + left;
        const onwardX = tangentBeforeX * left + tangentX * past;
        const onwardZ = tangentBeforeZ * left + tangentZ * past;
        spot.edge = edge;
        const factor2 = across < 0 ? -1 : 1;
        spot.inwardX = wayZ * factor2;
        spot.inwardZ = -wayX * factor2;
        spot.lift = beforeY + (stepY * past) / span;
        spot.cover =
          (points[at - size + BOUNDARY_POINT.cover] * left + points[at + BOUNDARY_POINT.cover] * past) / span;
        const factor3 = stepY / (span * span);
        spot.slopeX = onwardX * factor3;
        spot.slopeZ = onwardZ * factor3;
        const factor4 = bounds.numbers[BOUNDARY.speed] / (Math.sqrt(onwardX * onwardX + onwardZ * onwardZ) + 1e-30);
        spot.currentX = onwardX * factor4;
        spot.currentZ = onwardZ * factor4;
      }
    }
    beforeX = pointX;
    beforeY = pointY;
    beforeZ = pointZ;
    tangentBeforeX = tangentX;
    tangentBeforeZ = tangentZ;
    past = -left;
  }
  return spot;
}

/**
 * The water must have an edge.
 * @param {WaterBounds} bounds
 * @param {number} placeX
 * @param {number} placeZ
 * @returns {BoundsSpot}
 */
export function boundsSpotAt(bounds, placeX, placeZ) {
  if (bounds.kind === BOUNDARY_KIND.stream) {
    return streamSpotAt(bounds, placeX, placeZ);
  }
  return outlineSpotAt(bounds, placeX, placeZ);
}

/**
 * How much of their height the waves keep.
 * @param {WaterBounds} bounds
 * @param {BoundsSpot} spot
 * @returns {number}
 */
export function waveShareAt(bounds, spot) {
  return smoothly(0, bounds.fade, spot.edge);
}

/**
 * @param {WaterBounds} bounds
 * @param {BoundsSpot} spot
 * @returns {import('./vec.js').Vec2}
 */
export function waveShareSlope(bounds, spot) {
  const x = Math.min(Math.max(spot.edge / bounds.fade, 0), 1);
  const factor1 = (6 * x * (1 - x)) / bounds.fade;
  const result1 = new Vec2();
  result1.x = spot.inwardX * factor1;
  result1.z = spot.inwardZ * factor1;
  return result1;
}
